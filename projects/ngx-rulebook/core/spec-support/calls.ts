import { type AsyncRuleContext, type AsyncRuleOptions, checkAsync } from 'ngx-rulebook/core';
import type { SignalRead, Signals } from '../answers/signals';

/** Stands in for Angular's signals, which core cannot import. */
export class FakeSignals implements Signals {
  newSignals = 0;
  private reads: Map<{ version: number }, number> | undefined;
  private written = new Set<object>();

  signal<T>(value: T) {
    const node = { version: 0 };
    const read = () => {
      if (!this.reads?.has(node)) this.reads?.set(node, node.version);
      return value;
    };
    const set = (next: T) => {
      value = next;
      node.version++;
      this.written.add(node);
    };
    return Object.assign(read, { set });
  }

  record(code: () => void): SignalRead[] {
    const reads = (this.reads = new Map<{ version: number }, number>());
    this.written = new Set();
    code();
    this.reads = undefined;
    return Array.from(reads, ([signal, version]) => ({
      signal,
      version,
      isWritten: this.written.has(signal),
      latest: () => signal.version,
    }));
  }

  untracked(code: () => void) {
    const { reads } = this;
    this.reads = undefined;
    code();
    this.reads = reads;
  }

  onNewSignal() {
    this.newSignals++;
  }
}

/** An async rule whose answers the spec gives. It asks about what `about` gives, which by default is its value. */
export function heldRule(
  options?: AsyncRuleOptions,
  about: (value: unknown, context: AsyncRuleContext<never>) => unknown = (value) => value,
) {
  const requests: { value: unknown; context: AsyncRuleContext; answer(ok: boolean): void; fail(cause: Error): void }[] =
    [];
  const ask = (value: unknown, context: AsyncRuleContext) =>
    new Promise<boolean>((answer, fail) => {
      requests.push({ value: about(value, context as never), context, answer, fail });
    });
  return {
    rule: checkAsync('known', ask, { debounceMs: 0, ...options }),
    requests,
    asked: () => requests.map(({ value }) => value),
    aborted: () => requests.map(({ context }) => context.signal.aborted),
  };
}

export const numbers = (length: number) => Array.from({ length }, (_, index) => index);
