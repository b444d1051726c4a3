// What a submit asks of the page, for any kind of form.
import type { Field } from './field';
import { inputSupport } from './input-support';
import { resultsOf, summariesOf } from './views';

/** Takes the user to what is wrong with a form: its summary or, with none, the first invalid input. */
export function focusFailureOf(form: Field): void {
  const focusSummary = summariesOf(form)().at(0);
  if (focusSummary) focusSummary();
  else inputSupport.focusFirstInvalid?.([form]);
}

/** Whether a component that has been drawn would show an error of this field. */
export function isShown(field: Field): boolean {
  return resultsOf(field)().some((results) => results.show() !== 'warnings') || isSummarized(field);
}

function isSummarized(field: Field | undefined): boolean {
  return !!field && (summariesOf(field)().length > 0 || isSummarized(field.parent));
}
