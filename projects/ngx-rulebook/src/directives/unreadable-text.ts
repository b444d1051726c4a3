import { DestroyRef, NgZone, inject } from '@angular/core';
import type { AbstractControl, ValidationErrors } from '@angular/forms';
import type { InputTextName } from '../field/texts';

/** Typing part of a date fires no `input`, since the value stays empty. */
export const EDITS = ['input', 'keyup', 'focusout'];

/**
 * Makes a control invalid while its number, date or time input holds text that the browser cannot read, such as `1e`.
 * Angular is told that such an input is empty. Call it in an injection context.
 */
export function blockUnreadableText(host: HTMLElement, controlOf: () => AbstractControl | null | undefined): void {
  const zone = inject(NgZone);
  let input: HTMLInputElement | undefined;
  /** The control that has the validator. It has it only once it is needed. */
  let blocked: AbstractControl | null | undefined;

  // It asks the input each time, since `reset` and `setValue` replace the text with no event.
  const validator = (): ValidationErrors | null =>
    input?.validity.badInput ? { [unreadableErrorOf(input)]: true } : null;
  const release = (): void => {
    const hadError = input && blocked?.hasError(unreadableErrorOf(input));
    blocked?.removeValidators(validator);
    if (hadError) blocked?.updateValueAndValidity();
    blocked = input = undefined;
  };
  const onEdit = ({ target }: Event): void => {
    if (target instanceof HTMLInputElement && target.validity.badInput) {
      if (target === input && controlOf()?.hasError(unreadableErrorOf(input))) return;
      zone.run(() => {
        release();
        input = target;
        blocked = controlOf();
        blocked?.addValidators(validator);
        blocked?.updateValueAndValidity();
      });
    } else if (target === input) {
      zone.run(release);
    }
  };

  zone.runOutsideAngular(() => {
    for (const type of EDITS) host.addEventListener(type, onEdit);
  });
  inject(DestroyRef).onDestroy(() => {
    for (const type of EDITS) host.removeEventListener(type, onEdit);
    // A form's status must not change while its view is being checked.
    if (blocked) queueMicrotask(release);
  });
}

export function unreadableErrorOf({ type }: HTMLInputElement): InputTextName {
  if (type === 'number') return 'unreadableNumber';
  return type === 'time' ? 'unreadableTime' : 'unreadableDate';
}
