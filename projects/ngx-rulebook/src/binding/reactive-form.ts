import { type Injector, untracked } from '@angular/core';
import { AbstractControl, FormResetEvent, StatusChangeEvent } from '@angular/forms';
import {
  type RunOptions,
  type ɵAnyRule as AnyRule,
  type ɵFormPlace as FormPlace,
  ɵisUnchecked as isUnchecked,
} from 'ngx-rulebook/core';
import { documentOf, outsideAngular } from '../checker/injection';
import { LiveChecker } from '../checker/live-checker';
import { controlsIn, rawValueOf } from '../controls/children';
import { type ControlState, stateOf } from '../controls/control-state';
import { commitTypedText } from '../controls/screen';
import { inputSupport } from '../field/input-support';
import { showFailure } from '../page/show-failure';
import type { FormEvents, OwnValidators, Reach, Verdict } from '../submit/form-adapter';
import { Lock } from '../submit/lock';
import { ControlLink, type LinkOwner, linkAt, linksOf } from './control-link';
import { ControlValidators } from './control-validators';
import { markSaved } from './mark-saved';
import { objectControls } from './object-fields';
import { formsIn } from './other-forms';
import { scan } from './scan';
import { Statuses } from './statuses';
import { WholeForm } from './whole-form';

type Changes = Iterable<FormPlace<ControlLink>>;

/** Turns a reactive form into a checker's value, and the checker's findings into its controls' errors. */
export class ReactiveForm implements LinkOwner {
  readonly checker: LiveChecker<ControlLink>;
  readonly state: ControlState;
  readonly field: ControlState;
  readonly lock = new Lock(new WeakMap(), this.#unlockWhenDrawn.bind(this));
  readonly whole: WholeForm;
  readonly #root: ControlLink;
  readonly #statuses = new Statuses();
  readonly #stopListening: () => void;
  /** Angular is on its way to the form's own validator, and one control on that way has had a whole check. */
  #hasCheckedThisUpdate = false;
  /** Something has changed that no validator may report. */
  #needsScan = true;
  /** The adapter is updating controls itself, so their validators have nothing new to tell it. */
  #isBusy = false;
  #isScheduled = false;
  /** The binding has marked the form as touched, so finding it untouched means that it was reset. */
  #hasTouched = false;

  constructor(
    readonly form: AbstractControl,
    rule: AnyRule,
    options: RunOptions,
    readonly injector: Injector | undefined,
    readonly events: FormEvents,
  ) {
    this.state = this.field = stateOf(form);
    this.whole = new WholeForm(form);
    this.#root = new ControlLink(form, this);
    this.checker = new LiveChecker(
      this.#root.place,
      rule,
      { ...options, fields: objectControls },
      injector,
      this.refresh.bind(this, false),
    );
    const stopWatching = this.state.watch();
    const subscription = form.events.subscribe(this.#onEvent.bind(this));
    this.#stopListening = (): void => {
      subscription.unsubscribe();
      stopWatching();
    };
  }

  get value(): unknown {
    return rawValueOf(this.form);
  }

  placeOf(field: unknown): FormPlace | undefined {
    return field instanceof AbstractControl ? linksOf(field).find(({ owner }) => owner === this)?.place : undefined;
  }

  get status(): Verdict {
    if (this.form.pending) return 'pending';
    const isLocked = this.whole.isChecked;
    const fails = ({ control, added }: ControlLink): boolean => !!added.others().validator?.(control);
    return this.form.invalid || (isLocked && this.#root.checkedLinks().some(fails)) ? 'failed' : 'passed';
  }

  formsIn(part: FormPlace): Reach[] {
    return formsIn(linkAt(part));
  }

  validatorsIn(part: FormPlace, onAnswer: () => void): OwnValidators {
    return new ControlValidators(linkAt(part), onAnswer);
  }

  isTyping(event: Event): boolean {
    return !!inputSupport.isTypingIn?.(this.state, event);
  }

  onValidate(link: ControlLink): void {
    const { checker } = this;
    const { place, control } = link;
    // When one control is enabled, the others stop counting as locked without a word.
    const isUnlocked = link === this.#root && this.whole.noteEnabled();
    if (this.#isBusy) {
      // A rule, or a validator that the adapter has run, is editing the form.
      if (!place.members && !Object.is(control.value, place.value)) this.onSilentChange(link);
      return;
    }
    this.#update(link, () => {
      // A control that is validated is enabled, and so are those above it, although Angular marks them only afterwards.
      for (let above = link.parent; above; above = above.parent) {
        // After `onlySelf` it never does.
        this.#needsScan ||= above.place.isDisabled;
        above.place.setDisabled(false);
      }
      if (!place.members) place.setValue(control.value);
      scan(link, this, this.#statuses, isUnlocked);
      if (link === this.#root) {
        this.#hasCheckedThisUpdate = false;
        this.#noticeSilentReset();
        return checker.isStale ? checker.check() : [];
      }
      if (!this.#root.place.isChanged) return [];
      if (this.#hasCheckedThisUpdate) {
        checker.checkOnly(place);
        return [place];
      }
      this.#hasCheckedThisUpdate = true;
      return checker.check();
    });
    this.#schedule();
  }

  onSilentChange(link: ControlLink): void {
    if (link.control.disabled) link.noteDisabled();
    this.#needsScan = true;
    this.#schedule();
  }

  settle(): void {
    // Of what happens inside a form that is disabled as a whole, `emitEvent: false` leaves no sign at all.
    if (this.#needsScan || this.form.disabled || this.#root.place.isChanged || !this.#statuses.areSettled)
      this.#catchUp(false);
  }

  refresh(isAfresh: boolean): void {
    this.#catchUp(isAfresh);
    if (!this.#isBusy) this.#statuses.announce();
  }

  retry(): void {
    this.checker.retry();
    for (const link of this.#root.checkedLinks()) {
      this.#statuses.retry(link);
      const adapters = stateOf(link.control).sources.filter((source) => !(source instanceof ControlLink));
      for (const adapter of adapters) if (adapter.results.some(isUnchecked)) adapter.retry?.();
    }
  }

  beforeAttempt({ role }: Reach): void {
    if (role !== 'around') this.whole.isSeenThrough = true;
    this.#catchUp(false);
  }

  prepare(part: FormPlace, isQuiet: boolean): void {
    inputSupport.takeUpText?.(this.state, isQuiet);
    this.#hasTouched ||= this.form.touched;
    if (isQuiet) return;
    commitTypedText(this.form, documentOf(this.injector));
    linkAt(part).control.markAllAsTouched();
    this.#hasTouched = true;
  }

  touch(places: readonly FormPlace[]): void {
    for (const place of places) linkAt(place).control.markAsTouched();
    this.#hasTouched ||= places.length > 0;
  }

  noteSaved(): () => void {
    const note = this.checker.noteForm();
    return () => {
      markSaved(note);
      // That makes a control dirty again whose input is holding text back.
      inputSupport.takeUpText?.(this.state, true);
    };
  }

  focusFailure(parts?: readonly FormPlace[]): void {
    showFailure(
      this.state,
      parts?.map((part) => stateOf(linkAt(part).control)),
    );
  }

  destroy(): void {
    this.#stopListening();
    this.checker.stop();
    if (this.#root.release() && this.form.enabled) this.form.setErrors(this.form.errors);
  }

  #catchUp(isAfresh: boolean): void {
    const { checker } = this;
    this.#update(undefined, () => {
      this.#needsScan = false;
      scan(this.#root, this, this.#statuses, true);
      const changes = checker.isStale ? checker.check() : [];
      return isAfresh ? [...changes, ...checker.checkAfresh()] : changes;
    });
  }

  /** Makes a check, and hands what it has changed to the controls. */
  #update(current: ControlLink | undefined, check: () => Changes): void {
    const { checker } = this;
    if (this.#isBusy || this.#root.isReleased) return;
    this.#isBusy = true;
    try {
      untracked(() => {
        const { found } = checker;
        for (const { owner } of check()) this.#statuses.add(owner);
        this.#root.notices = checker.serverErrors.unplaced;
        const isNews = current ?? (found !== checker.found || !this.#statuses.areSettled);
        this.#statuses.apply(current);
        if (isNews) this.#tellOfUpdate();
      });
    } finally {
      this.#isBusy = false;
    }
  }

  #tellOfUpdate(): void {
    this.events.onUpdate();
    this.checker.wakeWaiters();
  }

  /** An effect or a template enables its controls only when the page is next drawn, and a submit may come before that. */
  #unlockWhenDrawn(open: () => void): void {
    const unlock = (): void => {
      open();
      this.#needsScan = true;
      this.#schedule();
    };
    if (this.injector) outsideAngular(this.injector, () => setTimeout(unlock));
    else unlock();
  }

  /** After `onlySelf`, or an edit without events, nothing else would finish the work. */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    void Promise.resolve().then(() => {
      this.#isScheduled = this.#hasCheckedThisUpdate = false;
      if (this.#needsScan || this.#root.place.isChanged || !this.#statuses.areSettled)
        this.checker.forWaiters(this.refresh.bind(this, false));
    });
  }

  #onEvent(event: unknown): void {
    if (event instanceof FormResetEvent) {
      this.#forgetSubmit();
      this.refresh(false);
    } else if (event instanceof StatusChangeEvent && !this.#isBusy) {
      // No validator of this binding runs on a form whose validators were replaced.
      this.#needsScan ||= !this.#root.added.areIntact;
      this.settle();
      this.#statuses.announce();
      this.#tellOfUpdate();
    }
  }

  /** A reset with `emitEvent: false` leaves no other sign than that nothing is touched any more. */
  #noticeSilentReset(): void {
    const { form } = this;
    const isAsNew = this.#hasTouched && form.untouched && form.pristine;
    // The form's own flags leave out disabled controls, which an action may have disabled for as long as it runs.
    if (isAsNew && controlsIn(form).every(({ untouched }) => untouched)) this.#forgetSubmit();
  }

  #forgetSubmit(): void {
    this.#hasTouched = this.whole.isSeenThrough = false;
    this.events.onReset();
  }
}
