import { type Injector, untracked } from '@angular/core';
import {
  type ɵFormAdapter as FormAdapter,
  type ɵLiveChecker as LiveChecker,
  type ɵLock as Lock,
  type ɵOwnValidators as OwnValidators,
  type ɵReach as Reach,
  type ɵVerdict as Verdict,
  ɵisTypingIn as isTypingIn,
  ɵshowFailure as showFailure,
  ɵtakeUpText as takeUpText,
} from 'ngx-rulebook';
import type { ɵFormPlace as FormPlace } from 'ngx-rulebook/core';
import type { Checks } from './checks';
import { fieldAt, fieldsIn } from './field-place';
import { FieldValidators } from './field-validators';
import { LastVerdicts } from './last-verdicts';
import { type Skips, lockOf } from './lock';
import { type AppliedRules, SignalField, fieldOfTree } from './signal-field';
import { Touches } from './touches';

/** What the adapter needs of the rules that it stands for. */
export interface AdapterOwner extends Pick<AppliedRules, 'root' | 'leavesOut'> {
  readonly skips: Skips;
  /** The checks are running, and the model may be read. */
  readonly isActive: boolean;
  readonly validation: { submitting(): boolean; onReset(): void } | undefined;
  destroy(): void;
}

/** A signal form as an attempt sees it. */
export class SignalAdapter implements FormAdapter {
  readonly checker: LiveChecker;
  readonly state: FormAdapter['state'];
  readonly field: SignalField;
  readonly #touches: Touches;
  readonly #lastVerdicts: LastVerdicts;
  readonly #owner: AdapterOwner;
  readonly #checks: Checks;

  constructor(
    owner: AdapterOwner,
    checks: Checks,
    readonly injector: Injector | undefined,
  ) {
    this.#owner = owner;
    this.#checks = checks;
    const field = (this.field = owner.root);
    this.checker = checks.checker;
    this.#touches = new Touches(field, (inner) => inner.isSkipped && !owner.leavesOut(inner));
    this.#lastVerdicts = new LastVerdicts(field);
    this.state = {
      submitted: field.submitted,
      setSubmitted: (isSubmitted): void => {
        untracked(() => {
          field.submitted.set(isSubmitted);
        });
      },
      track: checks.settled,
      // Whatever a check changes, `settled` has told of.
      notify: (): undefined => undefined,
    };
  }

  get value(): unknown {
    return this.#checks.top.original;
  }

  get status(): Verdict {
    if (this.field.isPending) return 'pending';
    return this.field.state.invalid() ? 'failed' : 'passed';
  }

  get lock(): Lock {
    return lockOf(this.field);
  }

  placeOf(tree: unknown): FormPlace | undefined {
    // Walking the form has every field learn what holds it.
    untracked(() => this.field.withMembers());
    const places = fieldOfTree(tree)?.lineage.map((field) => this.#checks.placeOf(field));
    return places?.find((place) => place?.field?.isInForm);
  }

  formsIn(part: FormPlace): Reach[] {
    const field = fieldAt(part);
    const above = field?.parent?.lineage ?? [];
    const others = [...above, ...fieldsIn(part)]
      .flatMap(({ applied }) => applied)
      .filter((rules) => rules.adapter !== this && !rules.leavesOut(rules.root));
    return others.flatMap(({ root, adapter }): Reach[] => {
      const place = above.includes(root) ? adapter.placeOf(field?.state.fieldTree) : adapter.checker.root;
      return place
        ? [{ form: adapter, part: place, role: root.lineage.includes(this.field) ? 'inside' : 'around' }]
        : [];
    });
  }

  validatorsIn(part: FormPlace): OwnValidators {
    return new FieldValidators(
      () => fieldsIn(part).filter((field) => !this.#owner.leavesOut(field)),
      this.#lastVerdicts,
    );
  }

  isTyping(event: Event): boolean {
    return isTypingIn(this.field, event, (field) => (field instanceof SignalField ? field.elements : []));
  }

  settle(): void {
    if (!this.#owner.isActive) return;
    if (this.#touches.takeReset()) {
      untracked(() => {
        this.#owner.skips.isSeenThrough.set(false);
        this.field.submitted.set(false);
        this.#owner.validation?.onReset();
        this.refresh(false);
      });
    }
    untracked(this.#checks.settled);
  }

  refresh(isAfresh: boolean): void {
    if (!this.#owner.isActive) return;
    this.#checks.refresh(isAfresh);
    this.checker.wakeWaiters();
  }

  retry(): void {
    this.checker.retry();
  }

  /** For an effect. Angular's own submit may lock the form before any attempt has seen it. */
  followVerdicts(): void {
    const { valid, invalid } = this.field.state;
    try {
      valid();
      invalid();
    } catch {
      // A validator has thrown. The note keeps its error for a submit.
    }
    if (this.#isOpen) untracked(this.#lastVerdicts.note.bind(this.#lastVerdicts, false));
  }

  /** Notes all that a lock would hide: which fields are off, and what Angular's validators say of the others. */
  noteOpenForm(isQuiet = false): void {
    const fields = this.field.withMembers();
    for (const field of fields) field.flush(isQuiet);
    this.refresh(false);
    for (const field of fields) this.#owner.leavesOut(field);
    if (this.#isOpen) this.#lastVerdicts.note(true);
  }

  beforeAttempt({ part, role }: Reach, isQuiet: boolean): void {
    this.settle();
    if (role === 'own') {
      this.#owner.skips.isSeenThrough.set(true);
      this.noteOpenForm(isQuiet);
    }
    if (role === 'around') return;
    if (isQuiet) this.#touches.watch();
    else this.#touches.touch(fieldsIn(part));
  }

  prepare(_: FormPlace, isQuiet: boolean): void {
    takeUpText(this.field, isQuiet);
    for (const field of this.field.withMembers()) field.flush(isQuiet);
  }

  touch(places: readonly FormPlace[]): void {
    if (!places.length) return;
    const fields = places.map((place) => fieldAt(place) ?? this.field);
    this.#touches.touch(fields);
    this.#touches.touchWhenUnlocked(fields);
  }

  noteSaved(): () => void {
    const markSaved = this.#touches.noteSaved();
    return () => {
      markSaved();
      this.settle();
    };
  }

  focusFailure(parts?: readonly FormPlace[]): void {
    this.#touches.touchWhenUnlocked((parts ?? [this.#checks.top]).flatMap(fieldsIn));
    showFailure(
      this.field,
      parts?.flatMap((part) => fieldAt(part) ?? []),
    );
  }

  destroy(): void {
    this.#owner.destroy();
  }

  /** Neither kind of submit, nor the application, can have locked it. It reads signals. */
  get #isOpen(): boolean {
    const { field } = this;
    return !field.isSkipped && !field.state.submitting() && !this.#owner.validation?.submitting();
  }
}
