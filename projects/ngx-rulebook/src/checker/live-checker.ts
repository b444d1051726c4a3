import {
  ApplicationRef,
  type EffectRef,
  EnvironmentInjector,
  ErrorHandler,
  type Injector,
  NgZone,
  effect,
  signal,
  untracked,
} from '@angular/core';
import {
  type RunOptions,
  type ɵAnyRule as AnyRule,
  ɵChecker as Checker,
  type ɵFormPlace as FormPlace,
  type ɵRequest as Request,
} from 'ngx-rulebook/core';
import { isObservable } from 'rxjs';
import { servicesOf } from '../controls/injection';
import { explainFaults } from './console-messages';
import { type Call, readSignals } from './read-signals';

/** Code that changes a signal of its own after an `await` would be asked for ever, so this many repeats in a row end it. */
const MOST_REPEATS = 4;

/** An answer that takes more microtasks than this has waited for something. */
const PROMPT_TURNS = 10;

/** A checker that follows the signals which rules read, and tells its adapter when another check is due. */
export class LiveChecker<Owner = unknown> extends Checker<Owner> {
  /** Changes with each check that may have met other signals. */
  private readonly checked = signal({});
  private readonly syncEffect: EffectRef | undefined;
  private readonly asyncEffects = new Map<Call, EffectRef>();
  /** The calls whose answer may rest on something that was not followed, so that a submit asks again. */
  private readonly doubtful = new WeakSet<Call>();
  /** The calls that were made in ordinary conditions since the last submit began. */
  private recent = new WeakSet<Call>();
  private answered: Call[] = [];

  constructor(
    root: FormPlace<Owner>,
    rule: AnyRule,
    options: RunOptions,
    private readonly injector: Injector | undefined,
    private readonly onStale: () => void,
  ) {
    super(root, rule, { ...options, services: servicesOf(injector) });
    const follow = (): void => {
      this.checked();
      if (this.calls.some((call) => call.isOutdated?.())) untracked(onStale);
    };
    this.syncEffect = injector && untracked(() => effect(follow, { injector, manualCleanup: true }));
  }

  override check(): FormPlace<Owner>[] {
    const hadCalls = this.calls.length;
    const changed = super.check();
    if (hadCalls || this.calls.length) this.checked.set({});
    if (typeof ngDevMode === 'undefined' || ngDevMode) explainFaults(this, this.failures);
    return changed;
  }

  override retry(): void {
    this.recent = new WeakSet();
    super.retry();
  }

  override checkAfresh(): FormPlace<Owner>[] {
    for (const call of this.calls) if (this.doubtful.has(call) && !this.recent.has(call)) call.state = 'pending';
    return super.checkAfresh();
  }

  /** Has the effects of async calls notice now what has changed, which Angular would leave until its next render. */
  catchUp(): void {
    if (this.asyncEffects.size) this.runEffects();
  }

  override stop(): void {
    super.stop();
    this.syncEffect?.destroy();
    this.endUnusedEffects();
  }

  protected watch(call: Call): unknown {
    return readSignals(call, call.invoke.bind(call));
  }

  protected sendAll(requests: readonly Request[]): void {
    const { injector, doubtful } = this;
    if (this.asyncEffects.size > 2 * this.calls.length) this.endUnusedEffects();
    // What is already due must not be taken for these requests' own doing.
    this.runEffects();
    let isSending = true;
    for (const request of requests) {
      const { call, invoke, send } = request;
      if (call.repeats > MOST_REPEATS) doubtful.add(call);
      if (injector || doubtful.has(call)) this.recent.add(call);
      if (doubtful.has(call)) send(invoke);
      else if (injector) this.sendInEffect(request, injector, () => isSending);
      else void this.sendInComputed(request);
    }
    this.runEffects();
    isSending = false;
  }

  /** Answers that come together share one check. */
  protected onAnswer(call: Call): void {
    this.root.isChanged = true;
    if (this.answered.push(call) > 1) return;
    void Promise.resolve().then(() => {
      this.catchUp();
      for (const answered of this.answered.splice(0)) if (!answered.isOutdated?.()) answered.repeats = 0;
      this.onStale();
    });
  }

  /** An effect tracks reads and allows writes, such as those of a loading indicator. It ends at the first change. */
  private sendInEffect({ call, invoke, send }: Request, injector: Injector, isSending: () => boolean): void {
    let isSent = false;
    const sendOrNotice = (): void => {
      if (!isSent) {
        isSent = true;
        send(() => subscribedUntracked(invoke()));
        return;
      }
      this.endEffect(call);
      // Code that writes what it has read has not been overtaken, but its other signals are no longer followed.
      if (isSending()) this.doubtful.add(call);
      else call.isOutdated = (): boolean => true;
      untracked(this.onStale);
    };
    this.endEffect(call);
    // The effects of a view would wait for as long as that is detached.
    this.asyncEffects.set(
      call,
      effect(sendOrNotice, { injector: injector.get(EnvironmentInjector), manualCleanup: true }),
    );
  }

  /** With no injector there are no effects. Code that answers at once may have caught a refused write, and asked nobody. */
  private async sendInComputed({ call, invoke, send }: Request): Promise<void> {
    this.doubtful.add(call);
    send(() => readSignals(call, invoke));
    for (let turn = 0; turn < PROMPT_TURNS; turn++) await Promise.resolve();
    if (call.state === 'pending' && !this.recent.has(call)) this.doubtful.delete(call);
  }

  private runEffects(): void {
    const { injector } = this;
    injector?.get(NgZone).run(() => {
      try {
        injector.get(ApplicationRef).tick();
      } catch (error) {
        injector.get(ErrorHandler).handleError(error);
      }
    });
  }

  private endEffect(call: Call): void {
    this.asyncEffects.get(call)?.destroy();
    this.asyncEffects.delete(call);
  }

  private endUnusedEffects(): void {
    const used = new Set(this.calls);
    for (const call of this.asyncEffects.keys()) {
      if (used.has(call)) continue;
      this.endEffect(call);
      call.isOutdated = (): boolean => true;
    }
  }
}

/** Interceptors run when a request is subscribed to. What they read is not the rule's, and they may make effects. */
function subscribedUntracked(source: unknown): unknown {
  return isObservable(source)
    ? { subscribe: (observer: object) => untracked(() => source.subscribe(observer)) }
    : source;
}
