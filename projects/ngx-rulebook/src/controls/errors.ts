import { type ValidationErrors, type ValidatorFn, Validators } from '@angular/forms';
import { type RuleResult, ɵblocks as blocks } from 'ngx-rulebook/core';

/** The blocking failures as a control's `errors`. Of two with one name, the first is kept. */
export function toErrors(failures: readonly RuleResult[]): ValidationErrors | null {
  let errors: ValidationErrors | undefined;
  for (const failure of failures) {
    const { name, params, message } = failure;
    if (!blocks(failure) || (errors && Object.hasOwn(errors, name))) continue;
    // Spreading is slow, and most controls have one error.
    const own = { [name]: Object.assign({}, params, { message }) };
    errors = errors ? { ...errors, ...own } : own;
  }
  return errors ?? null;
}

/** Angular's own validator, which Material looks for by identity to draw its asterisk. */
export function angularRequired(): ValidatorFn {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- a static method that uses no `this`
  return Validators.required;
}
