import type { AbstractControl } from '@angular/forms';
import { replay, takeUpText } from '../page/typed-text';
import { inputsOf } from '../page/views';
import { controlsIn } from './children';
import { stateOf } from './control-state';

/** Hands a form the text that is still in its inputs. Under `updateOn: 'blur'`, Angular takes it on that event alone. */
export function commitTypedText(form: AbstractControl, document: Document | undefined, isQuiet: boolean): void {
  takeUpText(stateOf(form));
  const all = controlsIn(form);
  const controls = all.filter(({ updateOn }) => updateOn === 'blur');
  if (!controls.length) return;
  const focused = document?.activeElement;
  const inputs = controls.flatMap((control) => inputsOf(stateOf(control))().map((input) => input.element()));
  // Only the input that has the focus can be holding a user's text, and the event also marks a control as touched.
  const targets = isQuiet ? [focused] : [focused, ...inputs];
  const untouched = isQuiet ? all.filter((control) => control.untouched) : [];
  for (const input of new Set(targets)) if (input) replay(input, new Event('blur'));
  for (const control of untouched.reverse()) if (control.touched) control.markAsUntouched();
}
