import type { Signal } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import type { Path, RuleResult } from 'ngx-rulebook/core';
import type { Observable } from 'rxjs';

/** How a submit ended. */
export type SubmitResult<R> =
  /** The action ran, and gave this value. */
  | { readonly status: 'submitted'; readonly value: R }
  /** The action was not called: something blocks or, with the reason `edited`, the user changed a value meanwhile. */
  | { readonly status: 'invalid'; readonly reason?: 'edited' }
  /** The action failed with field errors, which are now on the form. */
  | { readonly status: 'rejected' };

/** The options of `submit`. */
export interface SubmitOptions {
  /** For autosave: touches nothing, moves no focus, and the form does not count as submitted. */
  readonly quiet?: boolean;
  /** For a draft: of the rules, only those with one of these tags can stop it. A tag that no rule has is an error. */
  readonly tags?: readonly string[];
  /** Tells two buttons' submits apart, so that one never gets the other's result. */
  readonly intent?: string;
  /** After success, marks as pristine whatever has not been edited since it was sent. */
  readonly markPristine?: boolean;
}

/** The options of `setServerErrors`. */
export interface ServerErrorOptions {
  /** The form's value that the server saw. The errors of fields that differ from it now are dropped. */
  readonly sent?: unknown;
}

/** Rules bound to a form whose raw value is a `T`. */
export interface FormValidation<T = unknown> {
  readonly form: AbstractControl;
  /** The failures of every severity, with their whole paths, followed by the server's errors. */
  readonly results: Signal<readonly RuleResult[]>;
  /** The results with the severity `Exception`. */
  readonly errors: Signal<readonly RuleResult[]>;
  /** The results with the severity `Warning`. */
  readonly warnings: Signal<readonly RuleResult[]>;
  /** Whether an async rule or validator has yet to answer. */
  readonly pending: Signal<boolean>;
  /** Whether nothing is pending and nothing blocks, the controls' own validators included. */
  readonly isValid: Signal<boolean>;
  /** Whether the form has been submitted since it was last reset. */
  readonly submitted: Signal<boolean>;
  /** True from a call of `submit` until that one, and any that wait behind it, have settled. */
  readonly submitting: Signal<boolean>;

  /**
   * Shows every message, awaits async rules and, if nothing blocks, calls the action with the raw value that was
   * checked. Of an observable, the first value counts, or the response among `HttpEvent`s.
   * A call while one is running shares that one's result if it has the same value and options, and otherwise runs next.
   */
  submit<R>(
    action: (value: T) => R | PromiseLike<R> | Observable<R>,
    options?: SubmitOptions,
  ): Promise<SubmitResult<R>>;

  /**
   * For a wizard's step: touches these controls or paths, awaits their async rules, focuses the first failure, and
   * resolves to whether nothing in them blocks. The form does not count as submitted.
   *
   * @example
   * if (await this.validation.check('address', 'contact.email')) this.stepper.next();
   */
  check(...parts: readonly (AbstractControl | string | Path)[]): Promise<boolean>;

  /** For tests: skips every debounce, and resolves when no rule and no submit is pending. */
  settled(): Promise<void>;

  /** Asks again whatever could not be checked, and lets the next submit ask a server that has refused. */
  retry(): void;

  /** Shows a server's field errors in place of any earlier ones, or none for `null`. It throws for an unknown shape. */
  setServerErrors(body: unknown, options?: ServerErrorOptions): void;

  /** Takes the rules off the form, and stops running checks. */
  destroy(): void;
}
