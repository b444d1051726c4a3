import type { Injector } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import type { Path, RuleLike, RunOptions } from 'ngx-rulebook/core';
import { currentInjector } from '../controls/injection';
import type { ServerErrorReader } from '../server/reader';
import { Validation } from '../submit/validation';
import type { FormValidation } from './form-validation';
import type { Filled, RawValue } from './form-value';
import { ReactiveForm } from './reactive-form';

/** The options of `bindRules`. */
export interface BindOptions extends Pick<RunOptions, 'tags' | 'concurrency'> {
  /**
   * Gives rules their services, watches the signals that they read, and ends the binding when it is destroyed.
   * The default is the current injection context's, if there is one.
   */
  readonly injector?: Injector;
  /** Reads a server's errors, before the default formats are tried. */
  readonly serverErrors?: ServerErrorReader | readonly ServerErrorReader[];
  /** Called when a field that needs the focus cannot take it, so that the application can open its step, tab or panel. */
  readonly reveal?: (path: Path) => void | Promise<void>;
}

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
