import { DestroyRef, ErrorHandler, type Injector, type Signal, computed, signal, untracked } from '@angular/core';
import {
  type Path,
  type RuleResult,
  type ɵFormPlace as FormPlace,
  ɵareAlike as areAlike,
  ɵblocks as blocks,
} from 'ngx-rulebook/core';
import type { BindOptions } from './bind-options';
import type { SubmitResult } from './form-validation';
import type { LiveChecker } from '../checker/live-checker';
import { SETTINGS } from '../field/settings';
import { errorsOfRejection, readErrors } from '../server/read-errors';
import { type Action, resultOf } from './action';
import type { FormAdapter, FormEvents } from './form-adapter';
import { Gate, isBlocked, isPending } from './gate';

/** A form's rules as the application sees them: signals, submitting, and the binding's lifetime. */
export class Validation<T, Form> implements FormEvents {
  readonly results = this.derive(() => [...this.checker.failures, ...this.checker.serverErrors.unplaced]);
  readonly errors = this.derive(() => this.results().filter(blocks));
  readonly warnings = this.derive(() => this.results().filter(({ severity }) => severity === 'Warning'));
  readonly pending = this.derive(() => isPending(this.adapter));
  readonly isValid = this.derive(() => !isPending(this.adapter) && !isBlocked(this.adapter));
  readonly submitted = this.derive(() => this.adapter.state.submitted());
  readonly submitting = computed(() => !!this.running());

  private readonly running = signal<Promise<SubmitResult<unknown>> | undefined>(undefined);
  private readonly adapter: FormAdapter;
  private readonly checker: LiveChecker;
  private readonly gate: Gate;
  private readonly readers: BindOptions['serverErrors'];
  private readonly leaveOwner: (() => void) | undefined;
  private isStopped = false;

  constructor(
    readonly form: Form,
    connect: (events: FormEvents) => FormAdapter,
    private readonly injector: Injector | undefined,
    private readonly options: BindOptions,
  ) {
    this.readers = options.serverErrors ?? injector?.get(SETTINGS, null)?.serverErrors;
    this.adapter = connect(this);
    this.checker = this.adapter.checker;
    this.gate = new Gate(this.adapter);
    this.adapter.refresh(false);
    this.leaveOwner = injector?.get(DestroyRef).onDestroy(this.destroy.bind(this));
  }

  submit<R>(action: Action<T, R>): Promise<SubmitResult<R>> {
    const { adapter, checker, running } = this;
    return untracked(() => {
      if (this.isStopped) return Promise.reject(new Error('This binding is destroyed.'));
      if (!running()) {
        const result = this.gate.whenChecked([checker.root], (mayPass) => this.act(action, mayPass));
        for (const form of [adapter, ...adapter.formsIn([checker.root])]) form.state.setSubmitted(true);
        running.set(result.finally(running.set.bind(running, undefined)));
      }
      // A second caller shares the first one's result, whatever its own action would have given.
      return running() as Promise<SubmitResult<R>>;
    });
  }

  async check(...parts: readonly unknown[]): Promise<boolean> {
    if (this.isStopped) throw new Error('This binding is destroyed.');
    this.adapter.settle();
    const places = parts.length ? parts.map((part) => this.placeOf(part)) : [this.checker.root];
    const conclude = (mayPass: boolean | undefined): boolean => {
      if (mayPass === false) this.adapter.focusFailure(places);
      return !!mayPass;
    };
    return await untracked(() => this.gate.whenChecked(places, conclude));
  }

  retry(): void {
    const { adapter, checker } = this;
    for (const form of [...adapter.formsIn([checker.root]), adapter]) {
      form.retry();
      form.checker.waiters++;
      form.refresh(false);
      form.checker.waiters--;
    }
  }

  revealerOf(pathOfField: () => Path): (() => Promise<void>) | undefined {
    const reveal = async (): Promise<void> => {
      try {
        await this.options.reveal?.(pathOfField());
      } catch (error) {
        (this.injector?.get(ErrorHandler, null) ?? new ErrorHandler()).handleError(error);
      }
    };
    return this.options.reveal && reveal;
  }

  setServerErrors(body: unknown): void {
    const errors = body === null ? [] : (errorsOfRejection(body, this.readers) ?? readErrors(body, this.readers));
    if (!errors) throw new TypeError('setServerErrors found no field errors of a known shape.', { cause: body });
    this.adapter.refresh(false);
    this.showServerErrors(errors, this.checker.noteForm());
  }

  destroy(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.leaveOwner?.();
    this.adapter.destroy();
    this.gate.resets++;
    this.onUpdate();
  }

  onUpdate(): void {
    this.adapter.state.notify();
    this.gate.wake();
  }

  onReset(): void {
    this.adapter.state.setSubmitted(false);
    this.checker.serverErrors.set([]);
    this.gate.resets++;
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

  private placeOf(part: unknown): FormPlace {
    const path = typeof part === 'string' ? part.split('.') : Array.isArray(part) ? (part as Path) : undefined;
    const place = path
      ? path.reduce<FormPlace | undefined>((above, key) => above?.member(key), this.checker.root)
      : this.adapter.placeOf(part);
    if (!place) throw new TypeError(`check was given ${path?.join('.') ?? 'a field'}, which is not in this form.`);
    return place;
  }

  private async act<R>(action: Action<T, R>, mayPass: boolean | undefined): Promise<SubmitResult<R>> {
    const { adapter, gate } = this;
    const { resets } = gate;
    if (mayPass === false) adapter.focusFailure();
    if (!mayPass) return { status: 'invalid' };
    const sent = this.checker.noteForm();
    try {
      // Whoever made the binding has tied `T` to the form's value.
      return { status: 'submitted', value: await resultOf(action(adapter.value as T)) };
    } catch (error) {
      const errors = errorsOfRejection(error, this.readers);
      if (!errors) throw error;
      if (resets === gate.resets) {
        this.showServerErrors(errors, sent);
        adapter.focusFailure();
      }
      return { status: 'rejected' };
    }
  }

  private showServerErrors(errors: readonly RuleResult[], locate: ReturnType<LiveChecker['noteForm']>): void {
    const { adapter, checker } = this;
    for (const place of checker.serverErrors.set(errors, locate)) adapter.touch(place);
    adapter.refresh(false);
  }
}
