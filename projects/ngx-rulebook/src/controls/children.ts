import { type AbstractControl, FormArray, FormGroup } from '@angular/forms';

/** A control's name in its group, or its index in its array. */
export type Key = string | number;

/** Whether a control is a group or an array, even an empty one. */
export function isContainer(control: AbstractControl): boolean {
  return control instanceof FormGroup || control instanceof FormArray;
}

/** The controls directly inside a group or an array, with their keys. */
export function childrenOf(control: AbstractControl): [Key, AbstractControl][] {
  if (control instanceof FormArray) return control.controls.map((child: AbstractControl, index) => [index, child]);
  return control instanceof FormGroup ? Object.entries<AbstractControl>(control.controls) : [];
}

/** A control and all beneath it, each before its children. */
export function controlsIn(control: AbstractControl): AbstractControl[] {
  return [control, ...childrenOf(control).flatMap(([, child]) => controlsIn(child))];
}

/** The keys that lead from the form to a control. */
export function pathTo(control: AbstractControl): Key[] {
  const { parent } = control;
  const entry = parent && childrenOf(parent).find(([, child]) => child === control);
  return entry ? [...pathTo(parent), entry[0]] : [];
}

/** A control's value, with that of its disabled controls. */
export function rawValueOf(control: AbstractControl): unknown {
  const value: unknown = control.getRawValue();
  return value;
}
