import type { AbstractControl } from '@angular/forms';
import { replay } from '../page/replay';
import { inputsOf } from '../page/views';
import { controlsIn } from './children';
import { stateOf } from './control-state';

/** Hands a form the text that is still in its `updateOn: 'blur'` inputs. Angular takes it on that event alone. */
export function commitTypedText(form: AbstractControl, document: Document | undefined): void {
  const controls = controlsIn(form).filter(({ updateOn }) => updateOn === 'blur');
  if (!controls.length) return;
  const inputs = controls.flatMap((control) => inputsOf(stateOf(control))().map((input) => input.element()));
  for (const input of new Set([document?.activeElement, ...inputs])) if (input) replay(input, new Event('blur'));
}
