import type { AbstractControl } from '@angular/forms';
import { controlsIn } from './children';
import { stateOf } from './control-state';

/** The elements on screen that edit a control, or the controls inside it, in the order of the document. */
export function inputsOf(control: AbstractControl): HTMLElement[] {
  return controlsIn(control)
    .flatMap((inner) => (inner.enabled ? stateOf(inner).inputs.map((get) => get()) : []))
    .sort(byScreenOrder);
}

export function byScreenOrder(a: Node, b: Node): number {
  if (a === b) return 0;
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** Takes the user to what is wrong with a form: its summary or, with none, the first invalid input. */
export function focusFailure(form: AbstractControl): void {
  const summary = stateOf(form).summaries.at(0);
  if (summary) {
    summary();
    return;
  }
  const inputs = controlsIn(form).flatMap((control) => (control.errors && control !== form ? inputsOf(control) : []));
  inputs.sort(byScreenOrder).some(focusInput);
}

/** Says whether the input took the focus, which a hidden one cannot. A group of radio buttons hands it to a button. */
export function focusInput(input: HTMLElement): boolean {
  return [input, ...Array.from(input.querySelectorAll<HTMLElement>('input, [tabindex]'))].some((element) => {
    element.focus();
    return element.ownerDocument.activeElement === element;
  });
}

/** Hands a form the text that is still in its `updateOn: 'blur'` inputs. Angular takes it on that event alone. */
export function commitTypedText(form: AbstractControl, document: Document | undefined): void {
  const controls = controlsIn(form).filter(({ updateOn }) => updateOn === 'blur');
  const focused = controls.length ? document?.activeElement : undefined;
  const inputs = controls.flatMap((control) => stateOf(control).inputs.map((get) => get()));
  for (const input of new Set([focused, ...inputs])) input?.dispatchEvent(new Event('blur'));
}
