import { type AbstractControl, FormArray, FormControl, FormGroup } from '@angular/forms';
import { type Path, type RuleContext, ɵisPlainData as isPlainData, ɵpartAt as partAt } from 'ngx-rulebook/core';

/**
 * Controls that hold a rule's value and the data around it, for a validator to read. They belong to no form, and each is
 * made only when it is asked for, so that a binding sees what the validator has read.
 */
export class StandIns {
  readonly control: AbstractControl;
  /** Every control so far, with its path from the rule's value. Those outside that value have an empty path. */
  readonly made: [AbstractControl, Path][] = [];
  /** The validator asked for the parent of a value that has none. */
  isParentMissed = false;
  readonly #context: RuleContext;

  constructor(value: unknown, context: RuleContext) {
    this.#context = context;
    const parent = once(() => this.#holderOf(context.path, this.control));
    this.control = this.#make(value, parent, []);
  }

  /** The group or array around the control at a path from the run's root. */
  #holderOf(path: Path, member: AbstractControl): AbstractControl | null {
    if (!path.length) return null;
    const above = path.slice(0, -1);
    const data = member === this.control ? this.#context.parent : partAt(this.#context.root, above);
    const parent = once(() => this.#holderOf(above, holder));
    const holder: AbstractControl = this.#make(data, parent, undefined, [String(path.at(-1)), member]);
    return holder;
  }

  /** `known` is a member that has a control already, with its key. */
  #make(
    value: unknown,
    parent: () => AbstractControl | null,
    path: Path | undefined,
    known?: [string, AbstractControl],
  ): AbstractControl {
    const isList = Array.isArray(value);
    const isGroup = !isList && (!!known || isPlainData(value));
    const control = isList ? new FormArray([]) : isGroup ? new FormGroup({}) : new FormControl();
    // A validator that waits for the user's first edit would otherwise never speak.
    control.markAsDirty();
    control.markAsTouched();
    this.made.push([control, path ?? []]);

    const member = (item: unknown, key: Path[number]): AbstractControl =>
      String(key) === known?.[0] ? known[1] : this.#make(item, () => control, path && [...path, key]);
    const controls = once(() => {
      if (isList) return value.map(member);
      return Object.fromEntries(Object.entries(Object(value) as object).map(([key, item]) => [key, member(item, key)]));
    });
    const parentOrMiss = (): AbstractControl | null => {
      this.isParentMissed ||= control === this.control && !parent();
      return parent();
    };
    return Object.defineProperties(control, {
      value: { value },
      getRawValue: { value: () => value },
      parent: { get: parentOrMiss },
      root: { get: () => (isList || isGroup ? parent() : parentOrMiss())?.root ?? control },
      ...((isList || isGroup) && { controls: { get: controls } }),
    });
  }
}

function once<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => (made ??= [make()])[0];
}
