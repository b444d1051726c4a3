import { DOCUMENT, type Injector, untracked } from '@angular/core';
import { AbstractControl, FormResetEvent, StatusChangeEvent } from '@angular/forms';
import type { RunOptions, ɵAnyRule as AnyRule, ɵFormPlace as FormPlace } from 'ngx-rulebook/core';
import { LiveChecker } from '../checker/live-checker';
import { controlsIn, rawValueOf } from '../controls/children';
import { type ControlState, stateOf } from '../controls/control-state';
import { commitTypedText } from '../controls/screen';
import { showFailure } from '../page/show-failure';
import type { FormAdapter, FormEvents } from '../submit/form-adapter';
import { ControlLink, type LinkOwner, linkAt, linksOf } from './control-link';
import { Lock } from './lock';
import { scan } from './scan';
import { Statuses } from './statuses';

type Changes = Iterable<FormPlace<ControlLink>>;

/** Turns a reactive form into a checker's value, and the checker's findings into its controls' errors. */
export class ReactiveForm implements FormAdapter, LinkOwner {
  readonly checker: LiveChecker<ControlLink>;
  readonly state: ControlState;
  readonly lock: Lock;
  private readonly root: ControlLink;
  private readonly statuses = new Statuses();
  private readonly stopListening: () => void;
  /** Angular is on its way to the form's own validator, and one control on that way has had a whole check. */
  private hasCheckedThisUpdate = false;
  /** Something has changed that no validator may report. */
  private needsScan = true;
  /** The adapter is updating controls itself, so their validators have nothing new to tell it. */
  private isBusy = false;
  private isScheduled = false;
  /** The binding has marked the form as touched, so finding it untouched means that it was reset. */
  private hasTouched = false;

  constructor(
    readonly form: AbstractControl,
    rule: AnyRule,
    options: RunOptions,
    private readonly injector: Injector | undefined,
    readonly events: FormEvents,
  ) {
    this.state = stateOf(form);
    this.lock = new Lock(form);
    this.root = new ControlLink(form, this);
    this.checker = new LiveChecker(this.root.place, rule, options, injector, this.refresh.bind(this, false));
    const stopWatching = this.state.watch();
    const subscription = form.events.subscribe(this.onEvent.bind(this));
    this.stopListening = (): void => {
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

  isPendingIn(part: FormPlace): boolean {
    const link = linkAt(part);
    return this.lock.isChecked ? link.checkedLinks().some((inner) => this.lock.isPending(inner)) : link.control.pending;
  }

  hasErrorsIn(part: FormPlace): boolean {
    const link = linkAt(part);
    return this.lock.isChecked ? link.checkedLinks().some((inner) => this.lock.hasErrors(inner)) : link.control.invalid;
  }

  formsIn(parts: readonly FormPlace[]): FormAdapter[] {
    return parts
      .flatMap((part) => linkAt(part).checkedLinks())
      .flatMap(({ control }) => [control, ...(stateOf(control).subForm?.checkedControls() ?? [])])
      .flatMap(linksOf)
      .flatMap(({ owner, parent }) => (!parent && owner !== this && owner instanceof ReactiveForm ? owner : []))
      .reverse();
  }

  onValidate(link: ControlLink): void {
    const { checker, root } = this;
    const { place, control } = link;
    // When one control is enabled, the others stop counting as locked without a word.
    const isUnlocked = link === root && this.lock.noteEnabled();
    if (this.isBusy) {
      // A rule, or a validator that the adapter has run, is editing the form.
      if (!place.members && !Object.is(control.value, place.value)) this.onSilentChange(link);
      return;
    }
    this.update(link, () => {
      // A control that is validated is enabled, and so are those above it, although Angular marks them only afterwards.
      for (let above = link.parent; above; above = above.parent) {
        // After `onlySelf` it never does.
        this.needsScan ||= above.place.isDisabled;
        above.place.setDisabled(false);
      }
      if (!place.members) place.setValue(control.value);
      scan(link, this, this.statuses, isUnlocked);
      if (link === root) {
        this.hasCheckedThisUpdate = false;
        this.noticeSilentReset();
        return checker.isStale ? checker.check() : [];
      }
      if (!root.place.isChanged) return [];
      if (this.hasCheckedThisUpdate) {
        checker.checkOnly(place);
        return [place];
      }
      this.hasCheckedThisUpdate = true;
      return checker.check();
    });
    this.schedule();
  }

  onSilentChange(link: ControlLink): void {
    if (link.control.disabled) this.lock.noteDisabled(link);
    this.needsScan = true;
    this.schedule();
  }

  settle(): void {
    // Of what happens inside a form that is disabled as a whole, `emitEvent: false` leaves no sign at all.
    if (this.needsScan || this.form.disabled || this.root.place.isChanged || !this.statuses.areSettled)
      this.catchUp(false);
  }

  refresh(isAfresh: boolean): void {
    this.catchUp(isAfresh);
    if (isAfresh && this.lock.isChecked) this.lock.ask(this.root.checkedLinks());
    if (!this.isBusy) this.statuses.announce();
  }

  retry(): void {
    this.checker.retry();
    for (const { control } of this.root.checkedLinks()) {
      for (const source of stateOf(control).sources) if (!(source instanceof ControlLink)) source.retry?.();
    }
  }

  prepare(parts: readonly FormPlace[]): void {
    commitTypedText(this.form, this.injector?.get(DOCUMENT, null) ?? globalThis.document);
    for (const part of parts) linkAt(part).control.markAllAsTouched();
    this.hasTouched = this.lock.isSeenThrough = true;
    this.lock.forgetAnswers();
    this.refresh(false);
  }

  touch(place: FormPlace): void {
    linkAt(place).control.markAsTouched();
    this.hasTouched = true;
  }

  focusFailure(parts?: readonly FormPlace[]): void {
    showFailure(
      this.state,
      parts?.map((part) => stateOf(linkAt(part).control)),
    );
  }

  destroy(): void {
    this.stopListening();
    this.checker.stop();
    if (this.root.release() && this.form.enabled) this.form.setErrors(this.form.errors);
  }

  private catchUp(isAfresh: boolean): void {
    const { checker } = this;
    this.update(undefined, () => {
      this.needsScan = false;
      scan(this.root, this, this.statuses, true);
      const changes = checker.isStale ? checker.check() : [];
      return isAfresh ? [...changes, ...checker.checkAfresh()] : changes;
    });
  }

  /** Makes a check, and hands what it has changed to the controls. */
  private update(current: ControlLink | undefined, check: () => Changes): void {
    const { root, statuses, checker } = this;
    if (this.isBusy || root.isReleased) return;
    this.isBusy = true;
    try {
      untracked(() => {
        const { found } = checker;
        for (const { owner } of check()) statuses.add(owner);
        root.notices = checker.serverErrors.unplaced;
        const isNews = current ?? (found !== checker.found || !statuses.areSettled);
        statuses.apply(current);
        if (isNews) this.events.onUpdate();
      });
    } finally {
      this.isBusy = false;
    }
  }

  /** After `onlySelf`, or an edit without events, nothing else would finish the work. */
  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    void Promise.resolve().then(() => {
      this.isScheduled = this.hasCheckedThisUpdate = false;
      if (this.needsScan || this.root.place.isChanged || !this.statuses.areSettled) this.refresh(false);
    });
  }

  private onEvent(event: unknown): void {
    if (event instanceof FormResetEvent) {
      this.forgetSubmit();
      this.refresh(false);
    } else if (event instanceof StatusChangeEvent && !this.isBusy) {
      // No validator of this binding runs on a form whose validators were replaced.
      this.needsScan ||= !this.root.added.areIntact;
      this.settle();
      this.statuses.announce();
      this.events.onUpdate();
    }
  }

  /** A reset with `emitEvent: false` leaves no other sign than that nothing is touched any more. */
  private noticeSilentReset(): void {
    const { form } = this;
    const isAsNew = this.hasTouched && form.untouched && form.pristine;
    // The form's own flags leave out disabled controls, which an action may have disabled for as long as it runs.
    if (isAsNew && controlsIn(form).every(({ untouched }) => untouched)) this.forgetSubmit();
  }

  private forgetSubmit(): void {
    this.hasTouched = this.lock.isSeenThrough = false;
    this.events.onReset();
  }
}
