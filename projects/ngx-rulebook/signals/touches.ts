import { signal, untracked } from '@angular/core';
import type { SignalField } from './signal-field';

/** Marks a form's fields as touched, and notices a reset, whose only sign is that the form is untouched again. */
export class Touches {
  private readonly hasTouched = signal(false);
  /** Angular 22 does not touch a field while it is locked. */
  private waiting: readonly SignalField[] = [];

  constructor(private readonly form: SignalField) {}

  /** Touching a field also takes up text that its `debounce` is holding back. */
  touch(fields: readonly SignalField[]): void {
    for (const { state } of [this.form, ...fields]) {
      // Angular 22 would otherwise go into every value, and 21 takes no options.
      (state.markAsTouched as (options: object) => void).call(state, { skipDescendants: true });
    }
    untracked(() => {
      this.hasTouched.set(true);
    });
  }

  /** Has the fields of a locked form touched once it is unlocked, so that their messages stay. */
  touchWhenUnlocked(fields: readonly SignalField[]): void {
    if (this.form.isSkipped) this.waiting = fields;
  }

  /** Says whether the form has been reset since it was last touched here. It reads signals. */
  takeReset(): boolean {
    const { form, waiting } = this;
    if (!this.hasTouched() || form.isSkipped) return false;
    this.waiting = [];
    if (waiting.length) this.touch(waiting.filter(({ isInForm }) => isInForm));
    if (form.state.touched()) return false;
    untracked(() => {
      this.hasTouched.set(false);
    });
    return true;
  }
}
