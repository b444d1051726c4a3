import { type Injector, untracked } from '@angular/core';
import {
  type ɵAnyRule as AnyRule,
  ɵChecker as Checker,
  type ɵCheckerOptions as CheckerOptions,
  type ɵFormPlace as FormPlace,
  ɵprotectValue as protectValue,
} from 'ngx-rulebook/core';
import { explainFaults } from './console-messages';
import { servicesOf } from './injection';
import { SignalFollower } from './signal-follower';
import { canFollowSignals, recordReads } from './signal-graph';

/** A checker that follows the signals which rules read, and tells its adapter when another check is due. */
export class LiveChecker<Owner = unknown> extends Checker<Owner> {
  readonly #follower: SignalFollower;

  constructor(
    root: FormPlace<Owner>,
    rule: AnyRule,
    options: CheckerOptions,
    injector: Injector | undefined,
    refresh: () => void,
  ) {
    const onStale = (): void => {
      this.forWaiters(refresh);
    };
    const blindness = whyBlind();
    super(root, rule, { ...options, services: servicesOf(injector) }, onStale, {
      record: blindness ? (code): [] => (code(), []) : recordReads,
      untracked,
      onNewSignal: () => {
        this.#follower.follow(this.answers.signalReads);
      },
    });
    if (typeof ngDevMode === 'undefined' || ngDevMode) this.options.guard = protectValue;
    if (blindness)
      this.options.guard = () => (): never => {
        throw blindness;
      };
    this.#follower = new SignalFollower(onStale, injector);
  }

  override check(): FormPlace<Owner>[] {
    const changed = super.check();
    this.#follower.follow(this.answers.signalReads);
    if (typeof ngDevMode === 'undefined' || ngDevMode) explainFaults(this.root, this.failures);
    return changed;
  }

  /** Has the calling `computed` run again when a signal that a rule has read changes. */
  trackSignals(): void {
    this.#follower.track();
  }

  /** Runs code that nobody has called. If it throws while submits wait, they end with the error. */
  forWaiters(code: () => void): void {
    try {
      code();
    } catch (error) {
      if (!this.waiters.size) throw error;
      for (const waiter of this.waiters.keys()) waiter.fail(error);
    }
  }

  override stop(): void {
    super.stop();
    this.#follower.stop();
  }
}

let trial: { readonly error?: Error } | undefined;

/** The reason why signals cannot be followed, if there is one. A verdict could then be stale, so the rules block. */
function whyBlind(): Error | undefined {
  if (trial) return trial.error;
  const message = "ngx-rulebook cannot follow this Angular's signals, so your own rules block. Update ngx-rulebook.";
  trial = canFollowSignals() ? {} : { error: new Error(message) };
  if (trial.error) console.error(trial.error);
  return trial.error;
}
