import { FormControl, Validators } from '@angular/forms';
import { ɵpartAt as partAt } from 'ngx-rulebook/core';
import { withoutPendingRules } from './pending';
import type { SignalField } from './signal-field';

/** The kinds of Angular's errors whose limit a field also states. */
const LIMITS = ['required', 'min', 'max', 'minLength', 'maxLength', 'pattern'];

/** What Angular's own validators last said of a form that was open. It runs none on a locked field, and drops their errors. */
export class LastVerdicts {
  #value: unknown;
  /** The kinds of error of each field that had not passed. */
  #failing = new Map<SignalField, readonly string[]>();
  /** What a validator threw in place of a verdict. */
  #thrown: { readonly error: unknown } | undefined;
  readonly #form: SignalField;

  constructor(form: SignalField) {
    this.#form = form;
  }

  /** Notes the form as it is now. Only `isExact` writes signals, and tells a pending validator from a rule beside it. */
  note(isExact: boolean): void {
    const failing = new Map<SignalField, readonly string[]>();
    const visit = (field: SignalField): void => {
      if (field.state.valid()) return;
      const members = field.members();
      const kinds = field.otherErrors.map(({ kind }) => kind);
      if (field.state.pending() && (isExact || (!members && !field.hasPendingRule))) kinds.push('pending');
      if (kinds.length) failing.set(field, kinds);
      for (const [, member] of members ?? []) visit(member);
    };
    try {
      if (isExact && !this.#form.state.valid()) withoutPendingRules(visit.bind(null, this.#form));
      else visit(this.#form);
      this.#thrown = undefined;
    } catch (error) {
      this.#thrown = { error };
    }
    this.#value = this.#form.state.value();
    this.#failing = failing;
  }

  /** Whether Angular's validators may fail a locked field. For a value that they have not seen, its limits must do. */
  doubts(field: SignalField): boolean {
    if (this.#thrown) throw this.#thrown.error;
    const kinds = this.#failing.get(field) ?? [];
    if (Object.is(field.state.value(), partAt(this.#value, field.pathFrom(this.#form)))) return kinds.length > 0;
    return kinds.some((kind) => !LIMITS.includes(kind)) || breaksLimit(field);
  }
}

function breaksLimit({ state, sources }: SignalField): boolean {
  const value = state.value();
  const [min, max, minLength, maxLength] = [state.min, state.max, state.minLength, state.maxLength].map((limit) =>
    limit?.(),
  );
  // A rule makes its field required too, and speaks for itself.
  const isRequired = state.required() && !sources.some((source) => source.isRequired);
  const validators = [
    typeof min === 'number' ? Validators.min(min) : null,
    typeof max === 'number' ? Validators.max(max) : null,
    minLength === undefined ? null : Validators.minLength(minLength),
    maxLength === undefined ? null : Validators.maxLength(maxLength),
    ...state.pattern().map((pattern) => Validators.pattern(pattern)),
  ];
  const control = new FormControl({ value, disabled: false });
  return (
    (isRequired && (value === false || !!Validators.required(control))) || validators.some((each) => each?.(control))
  );
}
