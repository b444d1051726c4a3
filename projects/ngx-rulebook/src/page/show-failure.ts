import { explainUnseen } from './console-messages';
import type { Field } from '../field/field';
import { inputSupport } from '../field/input-support';
import { summariesOf } from './views';

/** Takes the user to the first failure in some parts of a form or, given none, to the form's summary if it has one. */
export function showFailure(form: Field, parts?: readonly Field[]): void {
  const focusSummary = parts ? undefined : summariesOf(form)().at(0);
  if (focusSummary) focusSummary();
  else inputSupport.focusFirstInvalid?.(parts ?? [form]);
  if (typeof ngDevMode === 'undefined' || ngDevMode) explainUnseen(form, parts ?? [form]);
}
