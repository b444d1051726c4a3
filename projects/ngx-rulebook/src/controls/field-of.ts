import type { Injector } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { stateOf } from './control-state';
import type { Field } from '../field/field';

interface OtherForms {
  fieldOf?: (target: unknown) => Field | undefined;
  /** The field that an element edits, given that element's injector. */
  fieldAt?: (element: Injector) => Field | undefined;
}

/** The adapter of another kind of form fills this in, so that the components take its fields without importing it. */
export const otherForms: OtherForms = {};

/** The field behind what a template gave to a component, if it is one. */
export function fieldOf(target: unknown): Field | undefined {
  return target instanceof AbstractControl ? stateOf(target) : otherForms.fieldOf?.(target);
}
