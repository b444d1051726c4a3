import type { NgZone } from '@angular/core';
import type { AbstractControl, AsyncValidatorFn, ValidationErrors } from '@angular/forms';
import { Observable, type Subscriber } from 'rxjs';
import { type ValidatorOwner, validatorsAddedTo } from '../binding/added-validators';
import { without } from '../controls/control-state';

/** The key of the outer control's error while its inner form is invalid. */
export const SUB_FORM_ERROR = 'subForm';

/** How often an inner form is looked at while only Angular's async validators are pending, which may end without an event. */
const POLL_MS = 20;

export type InnerStatus = 'VALID' | 'INVALID' | 'PENDING';

/** What the outer control needs of the inner form. */
interface Inner {
  ownStatus(): InnerStatus;
  readonly willTell: boolean;
  /** Hears whenever the control has been validated, disabled or written to. */
  onUpdate(): void;
}

/** Keeps an accessor's control invalid, or pending, for as long as its inner form is. */
export class OuterStatus implements ValidatorOwner {
  readonly wantsRequired = false;
  readonly #waiters = new Set<Subscriber<ValidationErrors | null>>();
  #timer: ReturnType<typeof setInterval> | undefined;
  readonly #inner: Inner;
  readonly #zone: NgZone;

  constructor(
    readonly control: AbstractControl,
    inner: Inner,
    zone: NgZone,
  ) {
    this.#inner = inner;
    this.#zone = zone;
    const added = validatorsAddedTo(control);
    added.owners = [...added.owners, this];
    added.update();
  }

  readonly validator = (): ValidationErrors | null => {
    const status = this.#inner.ownStatus();
    // Angular looks for async validators after it has run the sync ones.
    if (status === 'PENDING') this.control.addAsyncValidators(this.wait);
    else if (this.control.hasAsyncValidator(this.wait)) this.control.removeAsyncValidators(this.wait);
    this.#inner.onUpdate();
    return errorsOf(status);
  };

  readonly wait: AsyncValidatorFn = () =>
    new Observable<ValidationErrors | null>((waiter) => {
      this.#waiters.add(waiter);
      this.#pollIfSilent();
      return () => {
        this.#waiters.delete(waiter);
        this.#pollIfSilent();
      };
    });

  gives(key: string): boolean {
    return key === SUB_FORM_ERROR;
  }

  onSilentChange(): void {
    this.#inner.onUpdate();
  }

  /** Has the control take up the inner form's status, and says whether that was news. */
  update(): boolean {
    const { control } = this;
    const status = this.#inner.ownStatus();
    const isLoose = !control.hasValidator(this.validator);
    if (isLoose) validatorsAddedTo(control).update();
    // Ending the wait leaves the control's own async validators running, where validating would start them again.
    const ending = status === 'PENDING' ? [] : [...this.#waiters];
    for (const waiter of ending) {
      waiter.next(errorsOf(status));
      waiter.complete();
    }
    this.#pollIfSilent();
    if (control.disabled) return false;
    const isBehind =
      control.hasError(SUB_FORM_ERROR) !== (status === 'INVALID') ||
      (status === 'PENDING' && !this.#waiters.size && !control.errors);
    if (isBehind || isLoose) this.#revalidate();
    else if (ending.length) control.setErrors(control.errors);
    return isBehind || isLoose || ending.length > 0;
  }

  release(): void {
    const { control } = this;
    const added = validatorsAddedTo(control);
    added.owners = without(added.owners, this);
    added.update();
    control.removeAsyncValidators(this.wait);
    // A form's status must not change while its view is being checked.
    void Promise.resolve().then(() => {
      if (control.enabled && (control.hasError(SUB_FORM_ERROR) || this.#waiters.size)) this.#revalidate();
      for (const waiter of this.#waiters) {
        waiter.next(null);
        waiter.complete();
      }
    });
  }

  /** Emits `statusChanges`, and no `valueChanges`. */
  #revalidate(): void {
    const { control } = this;
    this.#zone.run(() => {
      control.updateValueAndValidity({ emitEvent: false });
      control.setErrors(control.errors);
    });
  }

  #pollIfSilent(): void {
    const look = (): void => {
      if (this.#inner.ownStatus() !== 'PENDING') this.#zone.run(this.#inner.onUpdate.bind(this.#inner));
    };
    if (this.#waiters.size && !this.#inner.willTell) {
      this.#timer ??= this.#zone.runOutsideAngular(() => setInterval(look, POLL_MS));
    } else {
      clearInterval(this.#timer);
      this.#timer = undefined;
    }
  }
}

function errorsOf(status: InnerStatus): ValidationErrors | null {
  return status === 'INVALID' ? { [SUB_FORM_ERROR]: true } : null;
}
