import { type AbstractControl, type ControlContainer, NgForm } from '@angular/forms';
import type { ValidationContext } from 'ngx-rulebook/core';
import { childrenOf } from '../controls/children';
import type { Field } from '../field/field';
import { fieldOf } from '../controls/field-of';

/** What `<rb-results>` can show. */
export type Target = AbstractControl | SignalFormField | ValidationContext | string | number;

/** A field of a signal form, described here so that only `ngx-rulebook/signals` imports those. */
type SignalFormField = () => { readonly errorSummary: unknown };

export function isContext(target: unknown): target is ValidationContext {
  return typeof target === 'object' && !!target && 'onChange' in target;
}

/** Gives a function that finds a target's field. A name is looked up each time, since it may come to mean another. */
export function fieldFinder(container: ControlContainer | null): (target: Target) => Field | undefined {
  let lastFound: Target | undefined;
  return (target) => {
    const isName = typeof target === 'string' || typeof target === 'number';
    const field = fieldOf(isName ? container?.control?.get(String(target)) : target);
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      if (field) lastFound = target;
      // A removed control's view is about to follow it, and an `ngModel`'s control comes after its view.
      const mayBeAbsent = target === lastFound || (isName && container?.formDirective instanceof NgForm);
      if (!mayBeAbsent && !isContext(target)) throw misuse(isName ? String(target) : undefined, container);
    }
    return field;
  };
}

function misuse(name: string | undefined, container: ControlContainer | null): Error {
  if (name === undefined) {
    return new TypeError(
      "<rb-results> needs [for] to be a control, a control's name or a ValidationContext. " +
        'A field of a signal form will do once the form has applyRules.',
    );
  }
  const names = container?.control && childrenOf(container.control).map(([key]) => key);
  const advice = names
    ? `The names here are: ${names.join(', ')}.`
    : 'Put it inside [formGroup], or bind the control itself with [for].';
  return new Error(`<rb-results for="${name}"> found no such control. ${advice}`);
}
