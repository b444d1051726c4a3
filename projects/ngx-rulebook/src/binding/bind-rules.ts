import { AbstractControl } from '@angular/forms';
import type { RuleLike } from 'ngx-rulebook/core';
import { currentInjector } from '../checker/injection';
import type { BindOptions } from '../submit/bind-options';
import { Validation } from '../submit/validation';
import type { FormValidation } from '../submit/form-validation';
import type { Filled, RawValue } from './form-value';
import { ReactiveForm } from './reactive-form';

/**
 * Binds a rule tree to a form. Each failure lands on its field's control, and a rule runs again when something that it
 * read has changed.
 *
 * @example
 * readonly validation = bindRules(this.form, signupRules);
 * save() { return this.validation.submit((signup) => this.api.register(signup)); }
 */
export function bindRules<F extends AbstractControl>(
  form: F,
  rule: NoInfer<RuleLike<Filled<RawValue<F>>>>,
  options: BindOptions = {},
): FormValidation<RawValue<F>> {
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !(form instanceof AbstractControl)) {
    throw new TypeError('bindRules takes a form, and then its rules.');
  }
  const injector = options.injector ?? currentInjector();
  return new Validation(form, (events) => new ReactiveForm(form, rule, options, injector, events), injector, options);
}
