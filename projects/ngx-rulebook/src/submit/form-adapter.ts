import type { Injector, Signal } from '@angular/core';
import type { Path, ɵFormPlace as FormPlace } from 'ngx-rulebook/core';
import type { LiveChecker } from '../checker/live-checker';
import type { Field } from '../field/field';
import type { Lock } from './lock';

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

/**
 * A part of a form that an attempt reaches. The form is the attempt's `own`, a `subForm` with controls of its own, or
 * another binding of the same controls, which begins `inside` the attempt's form or lies `around` it.
 */
export interface Reach {
  readonly form: FormAdapter;
  readonly part: FormPlace;
  readonly role: 'own' | 'subForm' | 'inside' | 'around';
}

export type Verdict = 'passed' | 'failed' | 'pending';

/** Angular's validators in a part of a form, which stand beside the rules, as one attempt sees them. */
export interface OwnValidators {
  /** Whether one is already known to fail. This starts none. */
  hasFailed(): boolean;
  /** What they all say. With `isAlone`, they must not be waited for through the form's status. */
  verdict(isAlone: boolean): Verdict;
}

/** What submitting needs of a form, whatever its kind. A part is the whole form's place, or one of a step. */
export interface FormAdapter {
  readonly checker: LiveChecker;
  readonly state: FormState;
  readonly field: Field;
  readonly lock: Lock;
  readonly injector: Injector | undefined;
  /** The value that the action gets. */
  readonly value: unknown;
  /** What Angular says of the whole form. */
  readonly status: Verdict;
  /** The place of one of the form's own controls or fields. */
  placeOf(field: unknown): FormPlace | undefined;
  /** The other bindings of a part's controls, and its sub-forms, but for what is inside those. */
  formsIn(part: FormPlace): Reach[];
  validatorsIn(part: FormPlace, onAnswer: () => void): OwnValidators;
  /** Whether an `input` event is an edit in one of the form's inputs, as far as they are known. */
  isTyping(event: Event): boolean;
  /** Finishes whatever an edit has left for later, and emits nothing. */
  settle(): void;
  /** Looks at the whole form, checks it if need be, and shows the findings. */
  refresh(isAfresh: boolean): void;
  /** Has the next check ask again what could not be checked. */
  retry(): void;
  /** Notes all that a lock would hide, before `submitting()` can bring one. It emits nothing. */
  beforeAttempt(reach: Reach, isQuiet: boolean): void;
  /** Takes up text that is still in the inputs and, unless it is quiet, marks every field of the part as touched. */
  prepare(part: FormPlace, isQuiet: boolean): void;
  touch(places: readonly FormPlace[]): void;
  /** Gives a function that marks as pristine whatever is then as it is now. */
  noteSaved(): () => void;
  /** Takes the user to the first failure in the parts or, given none, to the form's summary if it has one. */
  focusFailure(parts?: readonly FormPlace[]): void;
  destroy(): void;
}
