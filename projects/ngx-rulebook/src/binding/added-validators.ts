import { type AbstractControl, type AsyncValidatorFn, FormControl, type ValidatorFn } from '@angular/forms';
import { angularRequired } from '../controls/errors';

/** One binding's part in a control. */
export interface ValidatorOwner {
  readonly validator: ValidatorFn;
  /** Keeps the control pending. The owner adds and removes it itself. */
  readonly wait: AsyncValidatorFn | undefined;
  /** Whether an error of this key is the owner's. */
  gives(key: string): boolean;
  /** The control should carry `Validators.required`, which is where Material gets its asterisk. */
  readonly wantsRequired: boolean;
  /** The control was disabled, or was given a value while disabled. Neither runs its validators. */
  onSilentChange(isWrite: boolean): void;
}

const added = /* @__PURE__ */ new WeakMap<AbstractControl, AddedValidators>();

export function validatorsAddedTo(control: AbstractControl): AddedValidators {
  let validators = added.get(control);
  if (!validators) added.set(control, (validators = new AddedValidators(control)));
  return validators;
}

/** The validators that bindings have added to one control, kept apart from the application's own. */
export class AddedValidators {
  owners: readonly ValidatorOwner[] = [];
  /** A `SignalFormControl` throws if it is given a validator or an error, so its group stands in for it. */
  readonly areRefused: boolean;
  #installed: ValidatorFn[] = [];
  /** The control's validators as they were left here. */
  #known: ValidatorFn | null | undefined;
  #hadOthers = false;
  readonly #control: AbstractControl;

  constructor(control: AbstractControl) {
    this.#control = control;
    this.areRefused = !!control.parent && 'fieldTree' in control;
    if (this.areRefused) {
      // It tells its group of a new value, but not of a new status.
      control.statusChanges.subscribe(() => {
        if (this.owners.length) control.parent?.updateValueAndValidity({ emitEvent: false });
      });
    }
    if (!(control instanceof FormControl)) return;
    // These cannot be removed, so they are added once for all bindings.
    const tell = (isWrite: boolean): void => {
      if (control.disabled) for (const owner of this.owners) owner.onSilentChange(isWrite);
    };
    control.registerOnChange(tell.bind(null, true));
    control.registerOnDisabledChange(tell.bind(null, false));
  }

  /** False when someone has changed the control's validators, and may have removed these. */
  get areIntact(): boolean {
    return this.#control.validator === this.#known;
  }

  get hasRequired(): boolean {
    return this.#installed[0] === angularRequired();
  }

  /** Whether the control has an error that none of its owners gives. */
  get hasOtherErrors(): boolean {
    const { errors } = this.#control;
    return !!errors && Object.keys(errors).some((key) => !this.owners.some((owner) => owner.gives(key)));
  }

  /** The control's other validators. Angular composes a control's list, and shows it to nobody. */
  others(): Pick<AbstractControl, 'validator' | 'asyncValidator'> {
    const { areIntact } = this;
    const installed = this.#installed.filter((validator) => this.#control.hasValidator(validator));
    const waits = this.owners.flatMap(({ wait }) => (wait && this.#control.hasAsyncValidator(wait) ? wait : []));
    this.#control.removeValidators(installed);
    this.#control.removeAsyncValidators(waits);
    const { validator, asyncValidator } = this.#control;
    this.#control.addValidators(installed);
    this.#control.addAsyncValidators(waits);
    if (areIntact) this.#known = this.#control.validator;
    return { validator, asyncValidator };
  }

  /** Gives the control what its owners want now, and says whether that took `Validators.required` away. */
  update(): boolean {
    const { owners } = this;
    const installed = this.#installed;
    if (this.areRefused) return false;
    const required = angularRequired();
    const hadRequired = this.hasRequired && this.#control.hasValidator(required);
    const isForeign = !this.areIntact;
    const wereReplaced = installed.some((validator) => !this.#control.hasValidator(validator));
    if (installed.length) this.#control.removeValidators(installed);
    // Angular keeps one copy of a validator, so the application's own `required` shows only as a change that added nothing.
    const isApplications = isForeign && (wereReplaced || (!this.#hadOthers && !this.#control.validator));
    if (hadRequired && isApplications) this.#control.addValidators(required);
    this.#hadOthers = !!this.#control.validator;

    this.#installed = owners.map(({ validator }) => validator);
    // The later validator's error wins, and the rule's has the message.
    if (owners.some(({ wantsRequired }) => wantsRequired) && !this.#control.hasValidator(required))
      this.#installed.unshift(required);
    this.#control.addValidators(this.#installed);
    this.#known = this.#control.validator;
    return installed[0] === required && this.#installed[0] !== required;
  }
}
