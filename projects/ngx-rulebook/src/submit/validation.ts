import { DestroyRef, ErrorHandler, type Injector, type Signal, computed, untracked } from '@angular/core';
import {
  type Path,
  type ɵFormNote as FormNote,
  type ɵFormPlace as FormPlace,
  ɵareAlike as areAlike,
  ɵblocks as blocks,
} from 'ngx-rulebook/core';
import type { BindOptions } from './bind-options';
import type { ServerErrorOptions, SubmitOptions, SubmitResult } from './form-validation';
import { ifLive, isDestroyed } from '../checker/injection';
import type { LiveChecker } from '../checker/live-checker';
import { SETTINGS } from '../field/settings';
import { errorsOfRejection, readErrors } from '../server/read-errors';
import { type Action, resultOf } from './action';
import type { FormAdapter, FormEvents } from './form-adapter';
import { explainUnplaced } from '../page/console-messages';
import type { Attempt, Request } from './attempt';
import { Attempts } from './attempts';
import { retryBeneath } from './retry';
import { Scope } from './scope';

/** A form's rules as the application sees them: signals, submitting, and the binding's lifetime. */
export class Validation<T, Form> implements FormEvents {
  readonly results = this.#derive(() => [...this.#checker.failures, ...this.#checker.serverErrors.unplaced]);
  readonly errors = this.#derive(() => this.results().filter(blocks));
  readonly warnings = this.#derive(() => this.results().filter(({ severity }) => severity === 'Warning'));
  readonly pending = this.#derive(() => this.#isPending);
  readonly isValid = this.#derive(
    () => !this.#isPending && !this.#checker.isBlockedIn(this.#checker.root) && this.#adapter.status !== 'failed',
  );
  readonly submitted = this.#derive(() => this.#adapter.state.submitted());
  readonly submitting = computed(() => this.#attempts.submitting());

  readonly #adapter: FormAdapter;
  readonly #checker: LiveChecker;
  readonly #attempts: Attempts;
  readonly #readers: BindOptions['serverErrors'];
  readonly #leaveOwner: (() => void) | undefined;
  #isStopped = false;
  readonly #injector: Injector | undefined;
  readonly #options: BindOptions;

  constructor(
    readonly form: Form,
    connect: (events: FormEvents) => FormAdapter,
    injector: Injector | undefined,
    options: BindOptions,
  ) {
    this.#injector = injector;
    this.#options = options;
    this.#readers = options.serverErrors ?? ifLive(injector)?.get(SETTINGS, null)?.serverErrors;
    this.#adapter = connect(this);
    this.#checker = this.#adapter.checker;
    this.#attempts = new Attempts(this.#adapter);
    if (!isDestroyed(injector)) this.#adapter.refresh(false);
    // A rule may have destroyed it just now.
    if (isDestroyed(injector)) this.destroy();
    else this.#leaveOwner = injector?.get(DestroyRef).onDestroy(this.destroy.bind(this));
  }

  submit<R>(action: Action<T, R>, options: SubmitOptions = {}): Promise<SubmitResult<R>> {
    // A second caller may share the first one's result, whatever its own action would have given.
    return this.#attempt([], options, this.#send.bind(this, action)) as Promise<SubmitResult<R>>;
  }

  async check(...parts: readonly unknown[]): Promise<boolean> {
    return (await this.#attempt(parts, {})).status === 'submitted';
  }

  async settled(): Promise<void> {
    while (!this.#isStopped) {
      const scope = new Scope(this.#adapter);
      try {
        untracked(scope.update.bind(scope));
        await scope.whilePending(
          () => !this.#isStopped && (scope.areRulesPending || this.#adapter.status === 'pending'),
        );
      } finally {
        scope.close();
      }
      if (!this.#attempts.someResult && !this.pending()) return;
      await this.#attempts.someResult?.catch(() => undefined);
    }
  }

  retry(): void {
    if (!this.#isStopped) retryBeneath(this.#adapter);
  }

  revealerOf(pathOfField: () => Path): (() => Promise<void>) | undefined {
    const reveal = async (): Promise<void> => {
      try {
        await this.#options.reveal?.(pathOfField());
      } catch (error) {
        (ifLive(this.#injector)?.get(ErrorHandler, null) ?? new ErrorHandler()).handleError(error);
      }
    };
    return this.#options.reveal && reveal;
  }

  setServerErrors(body: unknown, options: ServerErrorOptions = {}): void {
    const errors = body === null ? [] : (errorsOfRejection(body, this.#readers) ?? readErrors(body, this.#readers));
    if (!errors) throw new TypeError('setServerErrors found no field errors of a known shape.', { cause: body });
    untracked(() => {
      this.#adapter.refresh(false);
      this.#showServerErrors(this.#checker.serverErrors.set(errors, this.#checker.noteForm(options.sent)));
    });
  }

  destroy(): void {
    if (this.#isStopped) return;
    this.#isStopped = true;
    this.#leaveOwner?.();
    this.#attempts.cancel(true);
    this.#adapter.destroy();
    this.onUpdate();
  }

  onUpdate(): void {
    this.#adapter.state.notify();
  }

  onReset(): void {
    this.#adapter.state.setSubmitted(false);
    this.#checker.serverErrors.clear();
    this.#attempts.cancel(false);
  }

  async #attempt(
    parts: readonly unknown[],
    options: SubmitOptions,
    send?: Request['send'],
  ): Promise<SubmitResult<unknown>> {
    if (this.#isStopped) throw new Error('This binding is destroyed.');
    return await untracked(() => {
      this.#adapter.settle();
      const places = parts.length ? parts.map((part) => this.#placeOf(part)) : [this.#checker.root];
      return this.#attempts.make({ parts: places, options, send });
    });
  }

  get #isPending(): boolean {
    return this.#checker.isPendingIn(this.#checker.root) || this.#adapter.status === 'pending';
  }

  #derive<V>(read: () => V): Signal<V> {
    const track = (): V => {
      this.#adapter.state.track();
      return read();
    };
    const derived = computed(track, { equal: (a, b) => areAlike(a, b, 3) });
    const settleAndRead = (): V => {
      this.#adapter.settle();
      return derived();
    };
    return Object.assign(settleAndRead, derived);
  }

  #placeOf(part: unknown): FormPlace {
    const path = typeof part === 'string' ? part.split('.') : Array.isArray(part) ? (part as Path) : undefined;
    const place = path
      ? path.reduce<FormPlace | undefined>((above, key) => above?.member(key), this.#checker.root)
      : this.#adapter.placeOf(part);
    if (!place) throw new TypeError(`check was given ${path?.join('.') ?? 'a field'}, which is not in this form.`);
    return place;
  }

  async #send<R>(action: Action<T, R>, attempt: Attempt, sent: FormNote): Promise<SubmitResult<R>> {
    const { options } = attempt.request;
    const markSaved = options.markPristine ? this.#adapter.noteSaved() : undefined;
    // An action may set errors itself, from an answer that is no failure to it.
    const clearEarlier = this.#checker.serverErrors.noteEarlier(options);
    let value: R;
    try {
      // Whoever made the binding has tied `T` to the form's value.
      value = await resultOf(action(this.#adapter.value as T));
    } catch (error) {
      const errors = errorsOfRejection(error, this.#readers);
      if (!errors) throw error;
      this.#adapter.settle();
      if (!attempt.isOutdated) {
        const places = this.#checker.serverErrors.set(errors, sent, options);
        this.#showServerErrors(options.quiet ? [] : places);
        attempt.showFailure();
      }
      return { status: 'rejected' };
    }
    this.#adapter.settle();
    if (!attempt.isOutdated) {
      clearEarlier();
      markSaved?.();
      this.#adapter.refresh(false);
    }
    return { status: 'submitted', value };
  }

  #showServerErrors(toTouch: readonly FormPlace[]): void {
    this.#adapter.touch(toTouch);
    this.#adapter.refresh(false);
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      explainUnplaced(this.#adapter.field, this.#checker.serverErrors.unplaced);
  }
}
