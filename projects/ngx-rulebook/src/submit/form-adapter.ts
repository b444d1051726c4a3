import type { Signal } from '@angular/core';
import type { ɵFormPlace as FormPlace } from 'ngx-rulebook/core';
import type { LiveChecker } from '../checker/live-checker';

/** What an adapter tells whoever submits its form. */
export interface FormEvents {
  /** The findings, or the form's status, may have changed. */
  onUpdate(): void;
  onReset(): void;
}

/** What submitting needs of a form, whatever its kind. */
export interface FormAdapter {
  readonly checker: LiveChecker;
  /** The form as its components see it. */
  readonly state: {
    readonly submitted: Signal<boolean>;
    setSubmitted(isSubmitted: boolean): void;
    track(): void;
    notify(): void;
  };
  /** The value that the action gets. */
  readonly value: unknown;
  /** These two count the form's own validators, beside the rules. */
  readonly hasPendingValidators: boolean;
  readonly hasErrors: boolean;
  /** Finishes whatever an edit has left for later, and emits nothing. */
  settle(): void;
  /** Looks at the whole form, checks it if need be, and shows the findings. */
  refresh(isAfresh: boolean): void;
  /** Takes up text that is still in the inputs, and marks every field as touched. */
  prepareSubmit(): void;
  touch(place: FormPlace): void;
  focusFailure(): void;
  destroy(): void;
}
