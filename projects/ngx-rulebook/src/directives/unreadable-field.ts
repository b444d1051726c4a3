import { DestroyRef, Injector, NgZone, inject, untracked } from '@angular/core';
import { type AbstractControl, NG_VALIDATORS } from '@angular/forms';
import type { Field } from '../field/field';
import { EDITS, unreadableErrorOf } from './unreadable-text';

/** The keys with which Material's pickers say that they cannot read their text. */
const PARSE_ERROR = /^mat\w+Parse$/;

/**
 * Tells a signal form's field while its input holds text that cannot be read. Angular misses half a date, and before
 * version 22 asks no accessor. Call it in an injection context, and what it returns after each check of the view.
 */
export function followUnreadableText(host: HTMLElement, fieldOf: () => Field | undefined): () => void {
  const injector = inject(Injector);
  const zone = inject(NgZone);
  let blocked: Field | undefined;
  /** The text that a picker last failed to read. It forgets that when Angular 21 writes the empty value back to it. */
  let unread: { readonly text: string; readonly error: string } | undefined;
  let isListening = false;

  const errorOf = ({ control }: Field): string | undefined => {
    if (!(host instanceof HTMLInputElement)) return undefined;
    if (host.validity.badInput) return unreadableErrorOf(host);
    if (unread?.text === host.value && control.value === null) return unread.error;
    const validators = injector.get(NG_VALIDATORS, null, { self: true }) ?? [];
    // A picker asks the control only for its value.
    const errors = validators.map((each) => ('validate' in each ? each.validate(control as AbstractControl) : null));
    const error = errors.flatMap((each) => Object.keys(each ?? {})).find((key) => PARSE_ERROR.test(key));
    if (unread && !error) validators.forEach(tellOfChange);
    unread = error ? { text: host.value, error } : undefined;
    return error;
  };
  const look = (): void => {
    untracked(() => {
      const field = fieldOf();
      const error = field?.setUnreadable && errorOf(field);
      if (blocked !== field) blocked?.setUnreadable?.(undefined);
      field?.setUnreadable?.(error);
      blocked = error ? field : undefined;
    });
  };

  const listen = (): void => {
    isListening = true;
    for (const type of EDITS) host.addEventListener(type, look);
  };

  inject(DestroyRef).onDestroy(() => {
    for (const type of EDITS) host.removeEventListener(type, look);
    blocked?.setUnreadable?.(undefined);
  });
  return () => {
    // A picker has its own listeners by now, and so reads an edit before this asks it.
    if (!isListening) zone.runOutsideAngular(listen);
    // A new value replaces the text with no event.
    if (blocked) look();
  };
}

/**
 * Angular 22 asks a picker about a new value before it writes that to it, and keeps the parse error that it got. The picker
 * does not say that the error is gone, and has no public way to be made to.
 */
function tellOfChange(picker: object): void {
  (picker as { _validatorOnChange?: () => void })._validatorOnChange?.();
}
