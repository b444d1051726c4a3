import { untracked } from '@angular/core';
import type { FormControlStatus, ValidationErrors } from '@angular/forms';
import type { FieldState } from '@angular/forms/signals';
import type { ɵField as Field } from 'ngx-rulebook';
import { isOfRule, toReactiveError } from './errors';

interface Viewed {
  readonly state: FieldState<unknown>;
  readonly isInForm: boolean;
  children(): unknown;
  unreadable(): string | undefined;
}

/** A field's state under the names of a reactive control, which the components and a `showWhen` function read. */
export class ControlView implements Readonly<Field['control']> {
  readonly #field: Viewed;

  constructor(field: Viewed) {
    this.#field = field;
  }

  get value(): unknown {
    return this.#state?.value();
  }

  /** The errors of Angular's validators, with those inside a value that is drawn as one field. */
  get errors(): ValidationErrors | null {
    const state = this.#state;
    const errors = state?.invalid() ? (this.#field.children() ? state.errors() : state.errorSummary()) : [];
    const others = errors.filter((error) => !isOfRule(error));
    const unreadable = state && !state.disabled() && this.#field.unreadable();
    if (unreadable) return { [unreadable]: true };
    return others.length ? Object.fromEntries(others.map(toReactiveError)) : null;
  }

  get touched(): boolean {
    return !!this.#state?.touched();
  }

  get untouched(): boolean {
    return !this.touched;
  }

  get dirty(): boolean {
    return !!this.#state?.dirty();
  }

  get pristine(): boolean {
    return !this.dirty;
  }

  get valid(): boolean {
    return !!this.#state?.valid();
  }

  get invalid(): boolean {
    return !!this.#state?.invalid();
  }

  get pending(): boolean {
    return !!this.#state?.pending();
  }

  get enabled(): boolean {
    return this.#state?.disabled() === false;
  }

  get disabled(): boolean {
    return !this.enabled;
  }

  get status(): FormControlStatus {
    if (this.disabled) return 'DISABLED';
    if (this.invalid) return 'INVALID';
    return this.valid ? 'VALID' : 'PENDING';
  }

  /** The components ask only about `Validators.required`. */
  hasValidator(): boolean {
    return !!this.#state?.required();
  }

  get #state(): FieldState<unknown> | undefined {
    // A field that leaves the form takes its view along, and each dependency of a view slows every keystroke.
    return untracked(() => this.#field.isInForm) ? this.#field.state : undefined;
  }
}
