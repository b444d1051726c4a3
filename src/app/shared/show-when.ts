import type { AbstractControl } from '@angular/forms';

/** When a field's messages appear. The default waits until the field is left; the demo also answers each keystroke. */
export function showWhen(control: AbstractControl, isSubmitted: boolean): boolean {
  return isSubmitted || control.touched || control.dirty;
}
