import { DestroyRef, type Injector, type Signal, computed, untracked } from '@angular/core';
import { type RuleResult, ɵareAlike as areAlike, ɵblocks as blocks } from 'ngx-rulebook/core';
import { type Observable, firstValueFrom, isObservable } from 'rxjs';
import type { LiveChecker } from '../checker/live-checker';
import { errorsOfRejection, readErrors } from '../server/read-errors';
import type { ServerErrorReader } from '../server/reader';
import type { FormAdapter, FormEvents } from './form-adapter';
import type { SubmitResult } from '../binding/form-validation';

/** How often a waiting submit looks at the controls' own async validators, which may end without an event. */
const POLL_MS = 20;

/** A parser that makes a new instance each time has every fresh check ask again, so a submit makes only this many. */
const MOST_FRESH_CHECKS = 3;

type Action<T, R> = (value: T) => R | PromiseLike<R> | Observable<R>;

/** A form's rules as the application sees them: signals, submitting, and the binding's lifetime. */
export class Validation<T, Form> {
  readonly results = this.derive(() => [...this.checker.failures, ...this.checker.serverErrors.unplaced]);
  readonly errors = this.derive(() => this.results().filter(blocks));
  readonly warnings = this.derive(() => this.results().filter(({ severity }) => severity === 'Warning'));
  readonly pending = this.derive(() => this.isPending);
  readonly isValid = this.derive(() => !this.isPending && !this.isBlocked);
  readonly submitted = this.derive(() => this.adapter.state.submitted());

  private readonly adapter: FormAdapter;
  private readonly checker: LiveChecker;
  private readonly leaveOwner: (() => void) | undefined;
  private running: Promise<SubmitResult<unknown>> | undefined;
  private wake: (() => void) | undefined;
  /** Counts resets, each of which cancels a waiting submit. */
  private resets = 0;
  private isDestroyed = false;

  constructor(
    readonly form: Form,
    connect: (events: FormEvents) => FormAdapter,
    injector: Injector | undefined,
    private readonly readers?: ServerErrorReader | readonly ServerErrorReader[],
  ) {
    this.adapter = connect({ onUpdate: this.onUpdate.bind(this), onReset: this.onReset.bind(this) });
    this.checker = this.adapter.checker;
    this.adapter.refresh(false);
    this.leaveOwner = injector?.get(DestroyRef).onDestroy(this.destroy.bind(this));
  }

  submit<R>(action: Action<T, R>): Promise<SubmitResult<R>> {
    if (this.isDestroyed) return Promise.reject(new Error('This binding is destroyed, so it cannot submit.'));
    this.running ??= untracked(() => this.checkAndAct(action)).finally(() => (this.running = undefined));
    // A second caller shares the first one's result, whatever its own action would have given.
    return this.running as Promise<SubmitResult<R>>;
  }

  setServerErrors(body: unknown): void {
    const errors = body === null ? [] : (errorsOfRejection(body, this.readers) ?? readErrors(body, this.readers));
    if (!errors) throw new TypeError('setServerErrors found no field errors of a known shape.', { cause: body });
    this.adapter.refresh(false);
    this.showServerErrors(errors, this.checker.noteForm());
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    this.leaveOwner?.();
    this.adapter.destroy();
    this.resets++;
    this.onUpdate();
  }

  private get isPending(): boolean {
    return this.checker.isPending || this.adapter.hasPendingValidators;
  }

  private get isBlocked(): boolean {
    return this.checker.failures.some(blocks) || this.adapter.hasErrors;
  }

  private derive<V>(read: () => V): Signal<V> {
    const track = (): V => {
      this.adapter.state.track();
      return read();
    };
    const derived = computed(track, { equal: (a, b) => areAlike(a, b, 3) });
    const settleAndRead = (): V => {
      this.adapter.settle();
      return derived();
    };
    return Object.assign(settleAndRead, derived);
  }

  private onUpdate(): void {
    this.adapter.state.notify();
    this.wake?.();
  }

  private onReset(): void {
    this.adapter.state.setSubmitted(false);
    this.checker.serverErrors.set([]);
    this.resets++;
  }

  private async checkAndAct<R>(action: Action<T, R>): Promise<SubmitResult<R>> {
    const { adapter, checker, resets } = this;
    const isWanted = (): boolean => resets === this.resets;
    adapter.prepareSubmit();
    adapter.state.setSubmitted(true);
    checker.isHurried = true;
    checker.retry();
    adapter.refresh(false);

    let freshChecks = 0;
    do {
      await this.nextChange();
      checker.catchUp();
      adapter.refresh(false);
      if (!this.isPending && freshChecks++ < MOST_FRESH_CHECKS) adapter.refresh(true);
    } while (isWanted() && this.isPending);
    checker.isHurried = false;

    // From the last check to the action nothing is awaited, so the value cannot change unchecked.
    if (!isWanted()) return { status: 'invalid' };
    if (this.isBlocked) {
      adapter.focusFailure();
      return { status: 'invalid' };
    }
    const sent = checker.noteForm();
    try {
      // Whoever made the binding has tied `T` to the form's value.
      const answer = action(adapter.value as T);
      // An observable that completes with no value has still succeeded.
      const value = await (isObservable(answer) ? firstValueFrom(answer, { defaultValue: undefined as R }) : answer);
      return { status: 'submitted', value };
    } catch (error) {
      const errors = errorsOfRejection(error, this.readers);
      if (!errors) throw error;
      if (isWanted()) {
        this.showServerErrors(errors, sent);
        adapter.focusFailure();
      }
      return { status: 'rejected' };
    }
  }

  /** Resolves when something that is pending may have ended, or straight away if nothing is. */
  private nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const timer = this.isPending && !this.checker.isPending ? setTimeout(resolve, POLL_MS) : undefined;
      this.wake = (): void => {
        clearTimeout(timer);
        resolve();
      };
      if (!this.isPending) resolve();
    });
  }

  private showServerErrors(errors: readonly RuleResult[], locate: ReturnType<LiveChecker['noteForm']>): void {
    const { adapter, checker } = this;
    for (const place of checker.serverErrors.set(errors, locate)) adapter.touch(place);
    adapter.refresh(false);
  }
}
