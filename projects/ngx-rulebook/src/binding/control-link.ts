import type { AbstractControl, AsyncValidatorFn, ValidationErrors, ValidatorFn } from '@angular/forms';
import { type RuleResult, ɵisEmpty as isEmpty } from 'ngx-rulebook/core';
import { Observable, type Subscriber } from 'rxjs';
import { isContainer } from '../controls/children';
import { type ControlState, type ResultSource, stateOf, without } from '../controls/control-state';
import { angularRequired, haveSameErrors, toErrors } from '../controls/errors';

/** Updates one control, and tells nobody. */
export const QUIETLY = { onlySelf: true, emitEvent: false };

/** What the rules say of one control. */
export interface Verdict {
  readonly failures: RuleResult[];
  isPending: boolean;
  /** The name of the `required` rule that is in force, if any. */
  requiredAs: string | undefined;
}

/** The validators that a binding adds to one control, and what they answer. */
export class ControlLink implements ResultSource {
  errors: ValidationErrors | null = null;
  isRequired = false;
  wantsRequiredValidator = false;
  /** Server errors to show here that do not make the control invalid. */
  notices: readonly RuleResult[] = [];
  private failures: readonly RuleResult[] = [];
  private isPending = false;
  private readonly state: ControlState;
  /** The control's validators when this link's was last among them. */
  private known: ValidatorFn | null | undefined;
  private waiter: Subscriber<null> | undefined;
  private waitValidator: AsyncValidatorFn | undefined;

  constructor(
    private readonly control: AbstractControl,
    private readonly validator: ValidatorFn,
    readonly onDisabledChange: () => void,
  ) {
    this.state = stateOf(control);
    this.state.sources = [...this.state.sources, this];
  }

  get results(): readonly RuleResult[] {
    return [...this.failures, ...this.notices];
  }

  /** Whether someone has changed the control's validators, and may have removed this link's. */
  get mayBeLoose(): boolean {
    return this.control.validator !== this.known;
  }

  /** Takes a new verdict, and says whether the control must be validated again to show it. */
  take({ failures, isPending, requiredAs }: Verdict): boolean {
    const { control, errors: before, isPending: wasPending } = this;
    const errors = toErrors(failures);
    const hasNewErrors = errors && before ? !haveSameErrors(errors, before) : errors !== before;
    if (hasNewErrors) this.errors = errors;
    this.failures = failures;
    this.isPending = isPending;
    this.isRequired = requiredAs !== undefined;
    // Angular's validator must never add an error that the rules do not have.
    this.wantsRequiredValidator =
      requiredAs === 'required' && !isContainer(control) && (!!errors?.['required'] || !isEmpty(control.value));

    const wasLoose = this.mayBeLoose && !control.hasValidator(this.validator);
    const hasLostRequired = this.syncRequiredValidator();
    if (!control.hasValidator(this.validator)) control.addValidators(this.validator);
    this.known = control.validator;
    this.syncWaitValidator();
    this.state.notify();
    return hasNewErrors || isPending !== wasPending || hasLostRequired || (wasLoose && (!!errors || isPending));
  }

  /** Has Angular take up the verdict. */
  revalidate(): void {
    const { control, waiter } = this;
    // Ending the wait leaves the control's own async validators running, where validating would start them again.
    if (waiter && !this.isPending && !this.errors && control.asyncValidator) {
      waiter.next(null);
      waiter.complete();
    } else {
      control.updateValueAndValidity(QUIETLY);
    }
  }

  /** Removes what was added, and says whether the control's status may be different for it. */
  release(): boolean {
    const hadVerdict = !!this.errors || this.isPending;
    this.take({ failures: [], isPending: false, requiredAs: undefined });
    this.control.removeValidators(this.validator);
    this.state.sources = without(this.state.sources, this);
    return hadVerdict;
  }

  /** Says whether Angular's `required` was removed from an empty control, which leaves its error behind. */
  private syncRequiredValidator(): boolean {
    const { control, state } = this;
    const required = angularRequired();
    if (this.wantsRequiredValidator && !control.hasValidator(required)) {
      // The later validator's error wins, and the rule's has the message.
      if (control.hasValidator(this.validator)) control.removeValidators(this.validator);
      control.addValidators([required, this.validator]);
      state.ownsRequiredValidator = true;
    } else if (state.ownsRequiredValidator && !state.sources.some((source) => source.wantsRequiredValidator)) {
      control.removeValidators(required);
      state.ownsRequiredValidator = false;
      return isEmpty(control.value);
    }
    return false;
  }

  /** An async validator keeps the control pending. It is there only for as long as that. */
  private syncWaitValidator(): void {
    if (this.isPending) {
      this.waitValidator ??= () =>
        new Observable<null>((waiter) => {
          this.waiter = waiter;
          return () => (this.waiter = undefined);
        });
      this.control.addAsyncValidators(this.waitValidator);
    } else if (this.waitValidator) {
      this.control.removeAsyncValidators(this.waitValidator);
      this.waitValidator = undefined;
    }
  }
}
