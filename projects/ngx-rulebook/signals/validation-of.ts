import { untracked } from '@angular/core';
import type { FieldTree } from '@angular/forms/signals';
import type { BindOptions, FormValidation } from 'ngx-rulebook';
import type { Path } from 'ngx-rulebook/core';
import { fieldOfTree } from './signal-field';
import { SignalForm } from './signal-form';

/** Rules applied to a signal form whose model is a `T`. It has the members of what `bindRules` returns. */
export interface SignalFormValidation<T = unknown> extends Omit<FormValidation<T>, 'form' | 'check'> {
  readonly form: FieldTree<T>;

  /**
   * For a wizard's step: touches these fields or paths, awaits their async rules, focuses the first failure, and
   * resolves to whether nothing in them blocks. The form does not count as submitted.
   *
   * @example
   * if (await this.validation.check(this.form.address, 'contact.email')) this.stepper.next();
   */
  check(...parts: readonly ((() => { readonly errors: unknown }) | string | Path)[]): Promise<boolean>;
}

/**
 * The results and the `submit` of a form, or of a part of one, that was given rules with `applyRules`. Every call for one
 * form gives the same object, so only the first takes options.
 *
 * @example
 * readonly validation = validationOf(this.form);
 * save() { return this.validation.submit((signup) => this.api.register(signup)); }
 */
export function validationOf<T>(
  form: FieldTree<T>,
  options?: Pick<BindOptions, 'reveal' | 'serverErrors'>,
): SignalFormValidation<T> {
  return untracked(() => {
    const adapter = adapterOf(form);
    if (adapter.validation && options) {
      throw new Error('validationOf has been called for this form before. Give the options to the first call.');
    }
    // The adapter was found on this very form.
    return (adapter.validation ?? adapter.connect(options)) as SignalFormValidation<T>;
  });
}

function adapterOf(form: unknown): SignalForm {
  const field = fieldOfTree(form);
  if (!field) throw new TypeError('validationOf takes what form() returned. For a reactive form, use bindRules.');
  const [adapter, ...others] = field.applied as readonly unknown[];
  if (!(adapter instanceof SignalForm)) {
    throw new Error(
      'validationOf found no rules on this form. Apply them to its own path, outside any applyWhen: ' +
        'form(model, (path) => applyRules(path, rules)).',
    );
  }
  if (others.length) {
    throw new Error('This form has more than one applyRules. Join their rules in a list: applyRules(path, [a, b]).');
  }
  return adapter;
}
