import type { AbstractControl } from '@angular/forms';

/** Tells a form that `form.disable()` has switched off as a whole from one whose controls were each disabled. */
export class WholeForm {
  /** The form has been attempted since its last reset, so it is checked even while it is off. */
  isSeenThrough = false;
  /** The form's value when it was last validated. */
  #value: unknown;
  /** A form that is already disabled when it is bound counts as locked, which is the safe side. */
  #wasDisabled: boolean;
  readonly #form: AbstractControl;

  constructor(form: AbstractControl) {
    this.#form = form;
    this.#value = form.value;
    this.#wasDisabled = form.disabled;
  }

  get isChecked(): boolean {
    return this.isSeenThrough && this.#isOff;
  }

  get #isOff(): boolean {
    return this.#wasDisabled && this.#form.disabled;
  }

  /** Says whether that is the end of its being off. */
  noteEnabled(): boolean {
    const wasDisabled = this.#wasDisabled;
    this.#value = this.#form.value;
    this.#wasDisabled = false;
    return wasDisabled;
  }

  /** Notes that a control has just been disabled, and says why. */
  noteDisabled(control: AbstractControl, isEmptyContainer: boolean): 'itself' | 'form' {
    // A form disables its controls before it updates its value, but one that follows its last control has a new value.
    // An empty list gives no word in time, and so gets the safe side too.
    const isWhole = this.#form.value === this.#value || isEmptyContainer;
    this.#wasDisabled ||= this.#form.disabled && isWhole;
    return control !== this.#form && this.#isOff ? 'form' : 'itself';
  }
}
