import type { Signal } from '@angular/core';
import type { Path, ɵFormPlace as FormPlace } from 'ngx-rulebook/core';
import type { LiveChecker } from '../checker/live-checker';

/** What an adapter tells, and asks of, whoever submits its form. */
export interface FormEvents {
  /** The findings, or the form's status, may have changed. */
  onUpdate(): void;
  onReset(): void;
  retry(): void;
  /** The way to reveal a field, if the application has given one. It never rejects. */
  revealerOf(pathOfField: () => Path): (() => Promise<void>) | undefined;
}

/** A form as its components see it. */
interface FormState {
  readonly submitted: Signal<boolean>;
  setSubmitted(isSubmitted: boolean): void;
  /** Has the calling `computed` run again after each `notify`. */
  track(): void;
  notify(): void;
}

/** What submitting needs of a form, whatever its kind. The parts are the whole form's place, or those of one step. */
export interface FormAdapter {
  readonly checker: LiveChecker;
  readonly state: FormState;
  /** The value that the action gets. */
  readonly value: unknown;
  /** The place of one of the form's own controls or fields. */
  placeOf(field: unknown): FormPlace | undefined;
  /** These two speak for the form's own validators, which stand beside the rules. */
  isPendingIn(part: FormPlace): boolean;
  hasErrorsIn(part: FormPlace): boolean;
  /** The other bindings that a submit of these parts must reach. */
  formsIn(parts: readonly FormPlace[]): FormAdapter[];
  /** Finishes whatever an edit has left for later, and emits nothing. */
  settle(): void;
  /** Looks at the whole form, checks it if need be, and shows the findings. */
  refresh(isAfresh: boolean): void;
  /** Has the next check ask again what could not be checked. */
  retry(): void;
  /** Takes up text that is still in the inputs, and marks every field of the parts as touched. */
  prepare(parts: readonly FormPlace[]): void;
  touch(place: FormPlace): void;
  /** Takes the user to the first failure in the parts or, given none, to the form's summary if it has one. */
  focusFailure(parts?: readonly FormPlace[]): void;
  destroy(): void;
}
