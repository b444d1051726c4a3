import { DestroyRef, Injector, NgZone, afterEveryRender, assertInInjectionContext, inject } from '@angular/core';
import { AbstractControl, NgControl } from '@angular/forms';
import { SubForm } from './sub-form';

/**
 * Joins the form inside a `ControlValueAccessor` to the control that the accessor edits. Touch, submit, retry and reset
 * go down, and validity and messages come up. The outer rules' failures land on the inner controls of the same names.
 * Call it in the accessor's injection context. The value and the disabled state stay the accessor's to pass on.
 *
 * @example
 * readonly group = new FormGroup({ street: new FormControl(''), postcode: new FormControl('') });
 * constructor() { linkSubForm(this.group); }
 */
export function linkSubForm(group: AbstractControl): void {
  assertInInjectionContext(linkSubForm);
  if (!(group instanceof AbstractControl)) throw new TypeError("linkSubForm takes the accessor's own form.");
  const injector = inject(Injector);
  const zone = inject(NgZone);
  const subForm = new SubForm(group);
  let directive: NgControl | null | undefined;

  // The form directive is made after its accessor, and is given another control with no word to anyone.
  afterEveryRender(() => {
    if (directive === undefined) directive = findDirective(injector);
    const control = directive?.control;
    if (control instanceof AbstractControl && control !== subForm.control)
      zone.run(subForm.attach.bind(subForm, control));
    else subForm.settle();
  });
  inject(DestroyRef).onDestroy(subForm.destroy.bind(subForm));
}

function findDirective(injector: Injector): NgControl | null {
  const directive = injector.get(NgControl, null, { self: true });
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !(directive?.control instanceof AbstractControl)) {
    console.warn(
      'ngx-rulebook: linkSubForm found no control, so no form hears of this one. Call it in the value accessor itself, and give that formControlName, [formControl] or ngModel.',
    );
  }
  return directive;
}
