import { computed, signal, untracked } from '@angular/core';
import type { ɵChecker as Checker } from 'ngx-rulebook/core';

type Call = Checker['calls'][number];

/**
 * Invokes the application's code inside a `computed`, which is Angular's only way to learn at once which signals code reads.
 * A write is refused there, so code that writes is invoked again outside.
 */
export function readSignals(call: Call, invoke: () => unknown): unknown {
  let answer: (() => unknown) | undefined;
  const again = (error: unknown): unknown => {
    if (!isRefusedWrite(error)) throw error;
    const repeated = untracked(invoke);
    // It has written what it read, and following that would be a loop.
    if (hasChanged()) call.isOutdated = undefined;
    return repeated;
  };
  const hasChanged = (call.isOutdated = computed(() => {
    if (answer) return true;
    try {
      const first = invoke();
      answer = (): unknown => (call.task && first instanceof Promise ? first.catch(again) : first);
    } catch (error) {
      answer = (): unknown => again(error);
    }
    return false;
  }));
  hasChanged();
  return answer?.();
}

/** The error differs between versions and builds of Angular, so one is provoked to compare with. */
function isRefusedWrite(error: unknown): boolean {
  try {
    computed(() => {
      signal(0).set(1);
    })();
  } catch (refusal) {
    return String(refusal) === String(error);
  }
  return false;
}
