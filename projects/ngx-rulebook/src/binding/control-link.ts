import { type AbstractControl, type AsyncValidatorFn, FormArray, type ValidationErrors } from '@angular/forms';
import {
  type RuleResult,
  ɵFormPlace as FormPlace,
  ɵareAlike as areAlike,
  ɵisEmpty as isEmpty,
} from 'ngx-rulebook/core';
import { Observable, type Subscriber } from 'rxjs';
import { isContainer } from '../controls/children';
import { type ResultSource, stateOf, without } from '../controls/control-state';
import { toErrors } from '../controls/errors';
import type { FormAdapter, FormEvents } from '../submit/form-adapter';
import type { WholeForm } from './whole-form';
import { type AddedValidators, type ValidatorOwner, validatorsAddedTo } from './added-validators';

/** Updates one control, and tells nobody. */
export const QUIETLY = { onlySelf: true, emitEvent: false };

/** What a control's link needs of its form's adapter. */
export interface LinkOwner extends FormAdapter {
  onValidate(link: ControlLink): void;
  onSilentChange(link: ControlLink): void;
  readonly events: FormEvents;
  readonly whole: WholeForm;
}

/** A control that is taken out of its form and put back gets a new link, and is the same field all the same. */
class ControlPlace extends FormPlace<ControlLink> {
  override get current(): FormPlace | undefined {
    const { control, owner, isReleased } = this.owner;
    return isReleased ? linksOf(control).find((link) => link.owner === owner)?.place : this;
  }
}

/** Ties one control to its place in the checker, with validators that answer what the rules say of that place. */
export class ControlLink implements ResultSource, ValidatorOwner {
  readonly place: FormPlace<ControlLink>;
  readonly depth: number;
  readonly added: AddedValidators;
  /** Server errors to show here that do not make the control invalid. */
  notices: readonly RuleResult[] = [];
  wantsRequired = false;
  /** The control was given a value while it was disabled. */
  wasWritten = false;
  /** It has not shown any findings yet, so nobody is waiting to hear of a change. */
  isNew = true;
  isReleased = false;
  /** Why the control is disabled, for as long as it is. */
  disabledBy: 'itself' | 'form' | undefined;
  wait: AsyncValidatorFn | undefined;
  #errors: ValidationErrors | null = null;
  #shown: readonly RuleResult[] | undefined;
  #waiter: Subscriber<null> | undefined;

  constructor(
    readonly control: AbstractControl,
    readonly owner: LinkOwner,
    readonly parent?: ControlLink,
  ) {
    const kind = control instanceof FormArray ? 'list' : isContainer(control) ? 'group' : 'field';
    this.place = new ControlPlace(this, kind, parent?.place);
    this.depth = parent ? parent.depth + 1 : 0;
    this.added = validatorsAddedTo(control);
    if (this.added.areRefused) this.place.takesNoErrors = true;
    this.added.owners = [...this.added.owners, this];
    stateOf(control).sources = [...stateOf(control).sources, this];
  }

  readonly validator = (): ValidationErrors | null => {
    // The application may call the validators of a disabled control itself.
    if (this.control.enabled) this.owner.onValidate(this);
    return this.#errors;
  };

  get results(): readonly RuleResult[] {
    const { place, parent } = this;
    if (!parent || !place.takesNoErrors) return [...place.failures, ...this.notices];
    stateOf(parent.control).track();
    return parent.results.filter(({ path }) => parent.place.member(path[parent.depth]) === place);
  }

  get isRequired(): boolean {
    return this.place.requiredAs.length > 0;
  }

  gives(key: string): boolean {
    return !!this.#errors && Object.hasOwn(this.#errors, key);
  }

  /** Notes why the control is disabled, if that is news. */
  noteDisabled(): void {
    this.disabledBy ??= this.owner.whole.noteDisabled(this.control, this.place.members?.length === 0);
  }

  onSilentChange(isWrite: boolean): void {
    this.wasWritten ||= isWrite;
    this.owner.onSilentChange(this);
  }

  retry(): void {
    this.owner.events.retry();
  }

  get reveal(): ResultSource['reveal'] {
    return this.owner.events.revealerOf(() => this.place.path);
  }

  /** This link and those beneath it, but for the ones whose rules are skipped. */
  checkedLinks(): ControlLink[] {
    const { isDisabled, members = [] } = this.place;
    return isDisabled ? [] : [this, ...members.flatMap(({ owner }) => owner.checkedLinks())];
  }

  /** Takes up what the rules say of the place, and says whether the control must be validated again to show it. */
  update(): boolean {
    const { control, place, added, wantsRequired } = this;
    const before = this.#errors;
    if (place.found !== this.#shown) {
      const errors = toErrors((this.#shown = place.found));
      if (!areAlike(errors, before, 2)) this.#errors = errors;
    }
    // Angular's validator must never add an error that the rules do not have.
    this.wantsRequired =
      place.requiredAs.includes('required') &&
      !place.members &&
      (!!this.#errors?.['required'] || !isEmpty(control.value));

    const wasLoose = !added.areIntact && !control.hasValidator(this.validator);
    const isDue = this.isNew || !added.areIntact || wantsRequired !== this.wantsRequired;
    const hasLostRequired = isDue && added.update() && isEmpty(control.value);
    const hasNewWait = this.#updateWaitValidator();
    return (
      this.#errors !== before || hasNewWait || hasLostRequired || (wasLoose && (!!this.#errors || place.isPending))
    );
  }

  /** Has Angular take up the errors and the pending state. */
  revalidate(): void {
    const { control } = this;
    const waiter = this.#waiter;
    // Ending the wait leaves the control's own async validators running, where validating would start them again.
    if (waiter && !this.place.isPending && !this.#errors && control.asyncValidator) {
      waiter.next(null);
      waiter.complete();
    } else {
      control.updateValueAndValidity(QUIETLY);
    }
  }

  /** Takes the binding off this control and those inside it, and says whether its status may have changed. */
  release(): boolean {
    const { control, place, added } = this;
    const inside = place.members?.filter(({ owner }) => owner.release()).length;
    const hasChanged = !!inside || !!this.#errors || place.isPending;
    this.isReleased = true;
    place.isPending = false;
    this.#updateWaitValidator();
    added.owners = without(added.owners, this);
    added.update();
    const state = stateOf(control);
    state.sources = without(state.sources, this);
    state.notify();
    if (hasChanged && control.enabled) control.updateValueAndValidity(QUIETLY);
    return hasChanged;
  }

  /** An async validator keeps the control pending, and is there only for as long as that. Says whether it came or went. */
  #updateWaitValidator(): boolean {
    const { control, wait } = this;
    // A locked control has no status to keep.
    if (this.place.isPending && control.enabled) {
      this.wait ??= () =>
        new Observable<null>((waiter) => {
          this.#waiter = waiter;
          return () => (this.#waiter = undefined);
        });
      control.addAsyncValidators(this.wait);
    } else if (wait) {
      control.removeAsyncValidators(wait);
      this.wait = undefined;
    }
    return wait !== this.wait;
  }
}

/** The links that bindings have to a control. */
export function linksOf(control: AbstractControl): ControlLink[] {
  return stateOf(control).sources.filter((source) => source instanceof ControlLink);
}

export function linkAt(place: FormPlace): ControlLink {
  // Every place of a reactive form was made by a link.
  return place.owner as ControlLink;
}
