import type { AbstractControl } from '@angular/forms';
import { inputSupport } from '../display/input-support';
import { focusFailureOf, isShown } from '../display/page';
import { inputsOf } from '../display/views';
import { controlsIn } from './children';
import { stateOf } from './control-state';

/** Takes the user to what is wrong with a form: its summary or, with none, the first invalid input. */
export function focusFailure(form: AbstractControl): void {
  focusFailureOf(stateOf(form));
}

/** Takes the user to the first invalid input in some parts of a form, and never to the summary. */
export function focusFirstInvalid(parts: readonly AbstractControl[]): void {
  inputSupport.focusFirstInvalid?.(parts.map(stateOf));
}

/** Whether an `<rb-results>` or an `<rb-summary>` that has been drawn would show an error of this control. */
export function isShownOnPage(control: AbstractControl): boolean {
  return isShown(stateOf(control));
}

/** Hands a form the text that is still in its `updateOn: 'blur'` inputs. Angular takes it on that event alone. */
export function commitTypedText(form: AbstractControl, document: Document | undefined): void {
  const controls = controlsIn(form).filter(({ updateOn }) => updateOn === 'blur');
  if (!controls.length) return;
  const inputs = controls.flatMap((control) => inputsOf(stateOf(control))().map((input) => input.element()));
  for (const input of new Set([document?.activeElement, ...inputs])) input?.dispatchEvent(new Event('blur'));
}
