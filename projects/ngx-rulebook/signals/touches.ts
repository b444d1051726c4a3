import { signal, untracked } from '@angular/core';
import type { SignalField } from './signal-field';

/** Marks a form's fields as touched or pristine, and notices a reset, whose only sign is that a field is as new again. */
export class Touches {
  /** The form itself once it has been touched here, or else a field that the user has been at. */
  readonly #witness = signal<SignalField | undefined>(undefined);
  /** Angular 22 does not touch a field while it is locked. */
  #waiting: readonly SignalField[] = [];
  /** The values that have been saved. A locked field does not say whether it is touched, so marking them may have to wait. */
  readonly #saved = signal<ReadonlyMap<SignalField, unknown> | undefined>(undefined);
  readonly #form: SignalField;
  readonly #isLocked: (field: SignalField) => boolean;

  /** `isLocked` says whether Angular skips a field that the rules do not. */
  constructor(form: SignalField, isLocked: (field: SignalField) => boolean) {
    this.#form = form;
    this.#isLocked = isLocked;
  }

  touch(fields: readonly SignalField[]): void {
    [this.#form, ...fields].forEach(touchAlone);
    this.#setWitness(this.#form);
  }

  /** Looks out for a reset, and touches nothing. */
  watch(): void {
    if (untracked(this.#witness) === this.#form) return;
    const isUsed = ({ state }: SignalField): boolean => state.touched() || state.dirty();
    const used = this.#form.withMembers().filter((field) => !field.members() && isUsed(field));
    if (used.length) this.#setWitness(used[0]);
  }

  /** Has the fields of a locked form touched once it is unlocked, so that their messages stay. */
  touchWhenUnlocked(fields: readonly SignalField[]): void {
    if (this.#form.isSkipped) this.#waiting = fields;
  }

  /** Gives a function that marks as pristine the fields that are then as they are now. */
  noteSaved(): () => void {
    const values = new Map(this.#form.withMembers().map((field) => [field, field.state.value()]));
    return this.#saved.set.bind(this.#saved, values);
  }

  /** Does what has waited for the lock, and says whether the form has been reset since the last attempt. It reads signals. */
  takeReset(): boolean {
    const waiting = this.#waiting;
    const saved = this.#saved();
    if (this.#form.isSkipped) return false;
    this.#waiting = [];
    if (waiting.length) this.touch(waiting.filter(({ isInForm }) => isInForm));
    const witness = this.#witness();
    const isAsNew = ({ state }: SignalField): boolean => !state.touched() && (witness === this.#form || !state.dirty());
    const isReset = !!witness?.isInForm && !witness.isSkipped && isAsNew(witness);
    if (isReset) this.#setWitness(undefined);
    if (saved && !this.#form.withMembers().some(this.#isLocked)) untracked(this.#markSaved.bind(this, saved));
    return isReset;
  }

  #markSaved(saved: ReadonlyMap<SignalField, unknown>): void {
    const isSaved = (field: SignalField): boolean =>
      saved.has(field) && Object.is(saved.get(field), field.state.value()) && !field.holdsText;
    const mark = (field: SignalField): void => {
      const inside = field.withMembers();
      if (!inside.every(isSaved)) {
        const wasDirty = field.state.dirty();
        for (const [, member] of field.members() ?? []) mark(member);
        // A list that has lost a row has no dirty field to show for it.
        if (wasDirty && !field.state.dirty()) field.state.markAsDirty();
        return;
      }
      const touched = inside.filter(({ state }) => state.touched());
      // Angular has no other public way to make a field pristine.
      field.state.reset();
      touched.forEach(touchAlone);
    };
    this.#saved.set(undefined);
    const restoreText = noteFocusedText();
    mark(this.#form);
    restoreText();
    if (this.#witness() !== this.#form) this.#setWitness(undefined);
    this.watch();
  }

  #setWitness(field: SignalField | undefined): void {
    untracked(() => {
      this.#witness.set(field);
    });
  }
}

function touchAlone({ state }: SignalField): void {
  // Angular 22 would otherwise go into every value, and 21 takes no options.
  (state.markAsTouched as (options: object) => void).call(state, { skipDescendants: true });
}

/** A reset has an accessor write its value again, perhaps in another form and under the user's caret. */
function noteFocusedText(): () => void {
  const input = typeof document === 'undefined' ? null : document.activeElement;
  if (!input || !(input instanceof HTMLInputElement || input instanceof HTMLTextAreaElement)) return () => undefined;
  const { value, selectionStart, selectionEnd } = input;
  return () => {
    if (input.value === value) return;
    input.value = value;
    if (selectionStart !== null) input.setSelectionRange(selectionStart, selectionEnd);
  };
}
