import { DOCUMENT, DestroyRef, type Injector, type Signal, computed, effect, untracked } from '@angular/core';
import { type AbstractControl, FormResetEvent, StatusChangeEvent } from '@angular/forms';
import { type RuleResult, type RunOptions, type ɵAnyRule as AnyRule, ɵblocks as blocks } from 'ngx-rulebook/core';
import { type Observable, firstValueFrom, isObservable } from 'rxjs';
import { controlsIn } from '../controls/children';
import { type ControlState, stateOf } from '../controls/control-state';
import { servicesOf } from '../controls/injection';
import { commitTypedText, focusFailure } from '../controls/screen';
import { errorsOfRejection, readErrors } from '../server/read-errors';
import { FormChecker } from './form-checker';
import type { FormValidation, SubmitResult } from './form-validation';
import { type Locate, snapshot } from './server-errors';

/** How often a waiting submit looks at the controls' own async validators, which may end without an event. */
const POLL_MS = 20;

/** A form's rules as the application sees them: signals, submitting, and the binding's lifetime. */
export class Binding<T> implements FormValidation<T> {
  readonly results = this.derive(() => this.checker.results, haveSameItems);
  readonly errors = this.derive(() => this.results().filter(blocks), haveSameItems);
  readonly warnings = this.derive(() => this.results().filter(({ severity }) => severity === 'Warning'), haveSameItems);
  readonly pending = this.derive(() => this.isPending);
  readonly isValid = this.derive(() => !this.isPending && !this.isBlocked);
  readonly submitted: Signal<boolean>;

  private readonly checker: FormChecker;
  private readonly state: ControlState;
  private readonly cleanUps: (() => void)[];
  private running: Promise<SubmitResult<unknown>> | undefined;
  /** Counts resets, each of which cancels a waiting submit. */
  private resets = 0;
  /** The binding has marked the form as touched, so finding it untouched means that it was reset. */
  private hasTouched = false;

  constructor(
    readonly form: AbstractControl,
    rule: AnyRule,
    private readonly injector: Injector | undefined,
    options: RunOptions,
  ) {
    this.state = stateOf(form);
    this.submitted = this.state.submitted.asReadonly();
    this.checker = new FormChecker(form, rule, { ...options, services: servicesOf(injector) }, () => {
      // A reset with `emitEvent: false` leaves no other sign.
      const isAsNew = this.hasTouched && form.untouched && form.pristine;
      // The form's own flags leave out disabled controls, which an action may have disabled for as long as it runs.
      if (isAsNew && controlsIn(form).every(({ untouched }) => untouched)) this.forgetSubmit();
    });
    const events = form.events.subscribe((event) => {
      this.onEvent(event);
    });
    this.cleanUps = [events.unsubscribe.bind(events), this.state.watch()];
    this.checker.refresh(true);
    if (injector) this.liveIn(injector);
  }

  submit<R>(action: (value: T) => R | PromiseLike<R> | Observable<R>): Promise<SubmitResult<R>> {
    if (this.checker.isDestroyed) return Promise.reject(new Error('This binding is destroyed, so it cannot submit.'));
    this.running ??= untracked(() => this.checkAndAct(action)).finally(() => (this.running = undefined));
    // A second caller shares the first one's result, whatever its own action would have given.
    return this.running as Promise<SubmitResult<R>>;
  }

  setServerErrors(body: unknown): void {
    const errors = body === null ? [] : (readErrors(body) ?? errorsOfRejection(body));
    if (!errors) throw new TypeError('setServerErrors found no field errors of a known shape.', { cause: body });
    this.checker.refresh(true);
    this.showServerErrors(errors, snapshot(this.checker.root));
  }

  destroy(): void {
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
    this.checker.destroy();
    this.resets++;
    this.checker.onUpdate?.();
  }

  private get isPending(): boolean {
    return this.checker.isPending || this.form.pending;
  }

  private get isBlocked(): boolean {
    return this.checker.isBlocked || this.form.invalid;
  }

  private derive<V>(read: () => V, equal?: (a: V, b: V) => boolean): Signal<V> {
    const track = (): V => {
      this.state.track();
      return read();
    };
    const derived = computed(track, { equal });
    const pollAndRead = (): V => {
      this.checker.poll();
      return derived();
    };
    return Object.assign(pollAndRead, derived);
  }

  private liveIn(injector: Injector): void {
    const watchSignals = (): void => {
      if (this.checker.hasStaleReads()) untracked(this.checker.refresh.bind(this.checker));
    };
    const watcher = untracked(() => effect(watchSignals, { injector, manualCleanup: true }));
    this.cleanUps.push(watcher.destroy.bind(watcher), injector.get(DestroyRef).onDestroy(this.destroy.bind(this)));
  }

  private onEvent(event: unknown): void {
    const { checker, form } = this;
    if (event instanceof FormResetEvent) {
      this.forgetSubmit();
      checker.refresh();
    } else if (event instanceof StatusChangeEvent) {
      // No validator of this binding runs on a form that is disabled, or whose validators were replaced.
      if (form.disabled || checker.root.link.mayBeLoose) checker.refresh(true);
      else if (checker.statuses.hasStale) checker.refresh();
      checker.statuses.announce();
    }
  }

  private forgetSubmit(): void {
    this.hasTouched = false;
    this.state.setSubmitted(false);
    this.checker.serverErrors.clear();
    this.checker.root.invalidate();
    this.resets++;
  }

  private async checkAndAct<R>(action: (value: T) => R | PromiseLike<R> | Observable<R>): Promise<SubmitResult<R>> {
    const { checker, form, resets } = this;
    commitTypedText(form, this.injector?.get(DOCUMENT, null) ?? globalThis.document);
    form.markAllAsTouched();
    this.hasTouched = true;
    this.state.setSubmitted(true);
    checker.retryFailed();

    checker.isHurried = true;
    checker.refresh(true);
    do {
      await this.nextChange();
      checker.refresh(true);
    } while (resets === this.resets && this.isPending);
    checker.isHurried = false;

    // From the last refresh to the action nothing is awaited, so the value cannot change unchecked.
    if (resets !== this.resets) return { status: 'invalid' };
    if (this.isBlocked) {
      focusFailure(form);
      return { status: 'invalid' };
    }
    const sent = snapshot(checker.root);
    try {
      // `bindRules` has tied `T` to the form's raw value.
      const answer = action(form.getRawValue() as T);
      // An observable that completes with no value has still succeeded.
      const value = await (isObservable(answer) ? firstValueFrom(answer, { defaultValue: undefined as R }) : answer);
      return { status: 'submitted', value };
    } catch (error) {
      const errors = errorsOfRejection(error);
      if (!errors) throw error;
      if (resets === this.resets) {
        this.showServerErrors(errors, sent);
        focusFailure(form);
      }
      return { status: 'rejected' };
    }
  }

  /** Resolves when something that is pending may have ended, or straight away if nothing is. */
  private nextChange(): Promise<void> {
    return new Promise((resolve) => {
      if (!this.isPending) {
        resolve();
        return;
      }
      const wake = (): void => {
        clearTimeout(timer);
        events.unsubscribe();
        this.checker.onUpdate = undefined;
        resolve();
      };
      const timer = this.checker.isPending ? undefined : setTimeout(wake, POLL_MS);
      const events = this.form.statusChanges.subscribe(wake);
      this.checker.onUpdate = wake;
    });
  }

  private showServerErrors(errors: readonly RuleResult[], locate: Locate): void {
    const { checker, form } = this;
    for (const slot of checker.serverErrors.set(errors, locate)) {
      (slot?.control ?? form).markAsTouched();
      this.hasTouched = true;
    }
    checker.refresh();
  }
}

function haveSameItems(a: readonly RuleResult[], b: readonly RuleResult[]): boolean {
  return a.length === b.length && a.every((result, index) => result === b[index]);
}
