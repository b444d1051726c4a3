import type { AbstractControl } from '@angular/forms';
import { ɵFormPlace as FormPlace, ɵisPlainData as isPlainData } from 'ngx-rulebook/core';
import { EVERY, type Shape } from './shape';
import type { SignalField } from './signal-field';
import { type Holder, keysOf, kindOf } from './values';

/** What the places of one tree share, and keep up to date. */
export interface PlaceTree {
  readonly places: WeakMap<SignalField, FieldPlace>;
  /** The fields of reactive controls that `follow` has met. Their values change with no change of the model. */
  controls: SignalField[];
}

/** A place of the checker that follows one field of a signal form. */
export class FieldPlace extends FormPlace<undefined> {
  declare readonly parent: FieldPlace | undefined;
  declare members: readonly FieldPlace[] | undefined;
  /** Angular makes no field for a value that is `undefined`. */
  field: SignalField | undefined;
  /** The model's own value, of which a group's or a list's `value` is a copy. */
  original: unknown;
  #kind: ReturnType<typeof kindOf> = 'field';
  readonly #tree: PlaceTree;

  constructor(tree: PlaceTree, parent?: FieldPlace) {
    super(undefined, 'field', parent);
    this.#tree = tree;
  }

  /** A frozen copy of an instance would lack its getters and methods. Of a reactive control, only the value counts. */
  override get snapshot(): unknown {
    return isPlainData(this.original) || this.field?.isControl ? super.snapshot : this.original;
  }

  override get current(): FormPlace | undefined {
    const { parent } = this;
    return !parent || (parent.member(this.key) === this && parent.current) ? this : undefined;
  }

  /** This place and all beneath it. */
  withMembers(): FieldPlace[] {
    return [this, ...(this.members ?? []).flatMap((member) => member.withMembers())];
  }

  /** Takes up the model's value, and says whether any place here or beneath now has another field. */
  follow(value: unknown, field: SignalField | undefined, shape: Shape | undefined): boolean {
    let hasMoved = field !== this.field;
    if (hasMoved && field) this.#tree.places.set(field, this);
    this.field = field;
    // A failure at a place with no field would vanish.
    this.takesNoErrors = !field;
    this.original = value;

    const isControl = !!field?.isControl;
    if (field && isControl) this.#tree.controls.push(field);
    const kind = isControl ? 'field' : kindOf(value, shape);
    const isNewKind = kind !== this.#kind;
    if (isNewKind) this.setKind((this.#kind = kind));
    hasMoved ||= isNewKind;
    if (field && hasMoved) field.isGroup = kind !== 'field';
    if (kind === 'field' || !shape) {
      // Angular has made such a field because the value is a control.
      const own: unknown = isControl ? (value as AbstractControl).getRawValue() : value;
      if (isNewKind || !Object.is(own, this.value)) this.setValue(own);
      return hasMoved;
    }
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (isNewKind || prototype !== Object.getPrototypeOf(this.value)) {
      this.setValue(Object.setPrototypeOf(this.value, prototype));
    }
    // Only an object is a group or a list.
    return this.#followMembers(value as Holder, shape) || hasMoved;
  }

  #followMembers(value: Holder, { inside }: Shape): boolean {
    const { field, members: before = [] } = this;
    const isList = this.#kind === 'list';
    const keys = keysOf(value);
    const rows = new Set<SignalField | undefined>();
    let hasMoved = false as boolean;

    const members = keys.map((key, index) => {
      let own = field?.member(key);
      // A row that is twice in a list has one field.
      if (isList && rows.has(own)) own = undefined;
      else if (isList) rows.add(own);
      const member =
        (isList ? this.#rowOf(own, before.at(index)) : this.#memberNamed(key)) ?? new FieldPlace(this.#tree, this);
      const shape = inside.get(EVERY) ?? (isList ? undefined : inside.get(String(key)));
      if (member.follow(value[key], own, shape)) hasMoved = true;
      return member;
    });
    const isSame = members.length === before.length && members.every((member, index) => member === before[index]);
    if (!isSame) this.setMembers(members, isList ? undefined : keys.map(String));
    return hasMoved || !isSame;
  }

  /** Angular keeps a row's field when the row moves, and so the row keeps its answers and its server's errors. */
  #rowOf(field: SignalField | undefined, former: FieldPlace | undefined): FieldPlace | undefined {
    if (!field) return former?.field ? undefined : former;
    const known = this.#tree.places.get(field);
    return known?.parent === this && this.members?.[Number(known.key)] === known ? known : undefined;
  }

  #memberNamed(key: string | number): FieldPlace | undefined {
    // The members of a `FieldPlace` are of its own class.
    return this.member(key) as FieldPlace | undefined;
  }
}

export function fieldAt(place: FormPlace): SignalField | undefined {
  return place instanceof FieldPlace && place.field?.isInForm ? place.field : undefined;
}

export function fieldsIn(part: FormPlace): SignalField[] {
  return fieldAt(part)?.withMembers() ?? [];
}
