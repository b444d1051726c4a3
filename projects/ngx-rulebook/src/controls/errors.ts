import { type ValidationErrors, type ValidatorFn, Validators } from '@angular/forms';
import { type RuleResult, ɵblocks as blocks } from 'ngx-rulebook/core';

/** The blocking failures as a control's `errors`. Of two with one name, the first is kept. */
export function toErrors(failures: readonly RuleResult[]): ValidationErrors | null {
  let errors: ValidationErrors | null = null;
  for (const failure of failures) {
    const { name, params, message } = failure;
    if (!blocks(failure) || (errors && Object.hasOwn(errors, name))) continue;
    errors = { ...(errors ?? {}), [name]: { ...params, message } };
  }
  return errors;
}

/** Angular's own validator, which Material looks for by identity to draw its asterisk. */
export function angularRequired(): ValidatorFn {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- a static method that uses no `this`
  return Validators.required;
}
