import type { NgZone } from '@angular/core';
import type { AbstractControl, AsyncValidatorFn, ValidationErrors } from '@angular/forms';
import { Observable, type Subscriber } from 'rxjs';
import { type ValidatorOwner, validatorsAddedTo } from '../binding/added-validators';
import { without } from '../controls/control-state';

/** The key of the outer control's error while its inner form is invalid. */
export const SUB_FORM_ERROR = 'subForm';

/** How often a pending inner form is looked at, since an async validator may end without an event. */
const POLL_MS = 20;

export type InnerStatus = 'VALID' | 'INVALID' | 'PENDING';

/** Keeps an accessor's control invalid, or pending, for as long as its inner form is. */
export class OuterStatus implements ValidatorOwner {
  readonly wantsRequired = false;
  private readonly waiters = new Set<Subscriber<ValidationErrors | null>>();

  /** `onChange` hears whenever the control has been validated, disabled or written to. */
  constructor(
    readonly control: AbstractControl,
    private readonly innerStatus: () => InnerStatus,
    private readonly onChange: () => void,
    private readonly zone: NgZone,
  ) {
    const added = validatorsAddedTo(control);
    added.owners = [...added.owners, this];
    added.update();
  }

  readonly validator = (): ValidationErrors | null => {
    const status = this.innerStatus();
    // Angular looks for async validators after it has run the sync ones.
    if (status === 'PENDING') this.control.addAsyncValidators(this.wait);
    else if (this.control.hasAsyncValidator(this.wait)) this.control.removeAsyncValidators(this.wait);
    this.onChange();
    return errorsOf(status);
  };

  onSilentChange(): void {
    this.onChange();
  }

  /** Has the control take up the inner form's status, and says whether that was news. */
  update(): boolean {
    const { control, waiters } = this;
    const status = this.innerStatus();
    const isLoose = !control.hasValidator(this.validator);
    if (isLoose) validatorsAddedTo(control).update();
    // Ending the wait leaves the control's own async validators running, where validating would start them again.
    const ending = status === 'PENDING' ? [] : [...waiters];
    for (const waiter of ending) {
      waiter.next(errorsOf(status));
      waiter.complete();
    }
    if (control.disabled) return false;
    const isBehind =
      control.hasError(SUB_FORM_ERROR) !== (status === 'INVALID') ||
      (status === 'PENDING' && !waiters.size && !control.errors);
    if (isBehind || isLoose) this.revalidate();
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
      if (control.enabled && (control.hasError(SUB_FORM_ERROR) || this.waiters.size)) this.revalidate();
      for (const waiter of this.waiters) {
        waiter.next(null);
        waiter.complete();
      }
    });
  }

  /** Emits `statusChanges`, and no `valueChanges`. */
  private revalidate(): void {
    const { control } = this;
    this.zone.run(() => {
      control.updateValueAndValidity({ emitEvent: false });
      control.setErrors(control.errors);
    });
  }

  private readonly wait: AsyncValidatorFn = () =>
    new Observable<ValidationErrors | null>((waiter) => {
      const look = (): void => {
        if (this.innerStatus() !== 'PENDING') this.zone.run(this.onChange);
      };
      const timer = this.zone.runOutsideAngular(() => setInterval(look, POLL_MS));
      this.waiters.add(waiter);
      return () => {
        clearInterval(timer);
        this.waiters.delete(waiter);
      };
    });
}

function errorsOf(status: InnerStatus): ValidationErrors | null {
  return status === 'INVALID' ? { [SUB_FORM_ERROR]: true } : null;
}
