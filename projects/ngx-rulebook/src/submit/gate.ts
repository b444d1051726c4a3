import type { ɵFormPlace as FormPlace } from 'ngx-rulebook/core';
import type { FormAdapter } from './form-adapter';

/** How often a waiting submit looks at the form's own async validators, which may end without an event. */
const POLL_MS = 20;

/** A parser that makes a new instance each time has every fresh check ask again, so a submit makes only this many. */
const MOST_FRESH_CHECKS = 3;

/** Holds a submit or a step back until its parts of the form have been checked afresh. */
export class Gate {
  /** Counts resets, each of which cancels whatever is waiting. */
  resets = 0;
  private readonly sleepers = new Set<() => void>();

  constructor(private readonly adapter: FormAdapter) {}

  /** Has whatever is waiting look at the form again. */
  wake(): void {
    for (const wake of this.sleepers) wake();
  }

  /**
   * Calls `next` once nothing is pending, with whether the parts may pass, or with `undefined` after a reset.
   * Nothing is awaited between the last check and that call, so the value cannot change unchecked.
   */
  async whenChecked<R>(
    parts: readonly FormPlace[],
    next: (mayPass: boolean | undefined) => R | Promise<R>,
  ): Promise<R> {
    const { adapter, resets } = this;
    adapter.prepare(parts);
    let inner = adapter.formsIn(parts);
    const forms = [...inner, adapter];
    const refresh = (isAfresh: boolean): void => {
      for (const form of forms) form.refresh(isAfresh);
    };
    const isPendingHere = (): boolean => parts.some((part) => isPending(adapter, part));
    const isWaiting = (): boolean => isPendingHere() || inner.some((form) => isPending(form));

    for (const form of inner) form.prepare([form.checker.root]);
    for (const form of forms) {
      form.checker.waiters++;
      form.retry();
    }
    try {
      refresh(false);
      let freshChecks = 0;
      do {
        await (isWaiting() ? this.nextChange(parts) : undefined);
        refresh(false);
        // A row or a sub-form that has gone meanwhile would be waited for in vain.
        if (inner.length) inner = adapter.formsIn(parts);
        if (!isWaiting() && freshChecks++ < MOST_FRESH_CHECKS) refresh(true);
      } while (resets === this.resets && isWaiting());
    } finally {
      for (const { checker } of forms) checker.waiters--;
    }
    const blocks = parts.some((part) => isBlocked(adapter, part)) || inner.some((form) => isBlocked(form));
    return await next(resets === this.resets ? !blocks : undefined);
  }

  /** Resolves when something that is pending may have ended. */
  private nextChange(parts: readonly FormPlace[]): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.sleepers.delete(wake);
        resolve();
      };
      const willBeTold = parts.some((part) => this.adapter.checker.isPendingIn(part));
      const timer = willBeTold ? undefined : setTimeout(wake, POLL_MS);
      this.sleepers.add(wake);
    });
  }
}

export function isPending(form: FormAdapter, part = form.checker.root): boolean {
  return form.checker.isPendingIn(part) || form.isPendingIn(part);
}

export function isBlocked(form: FormAdapter, part = form.checker.root): boolean {
  return form.checker.isBlockedIn(part) || form.hasErrorsIn(part);
}
