import type { AbstractControl } from '@angular/forms';
import { controlsIn } from '../controls/children';

/** What matters here of a `SignalFormControl`, which only `ngx-rulebook/signals` may import. */
interface SignalControl {
  readonly fieldTree?: () => { formFieldBindings(): readonly { readonly element: Element }[] };
}

/** The `SignalFormControl` in a reactive form that an element edits through `[formField]`. */
export function signalControlAt(element: Element, form: AbstractControl): AbstractControl | undefined {
  return controlsIn(form).find(({ fieldTree }: AbstractControl & SignalControl) =>
    fieldTree?.()
      .formFieldBindings()
      .some((binding) => binding.element === element),
  );
}
