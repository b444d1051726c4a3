import type { Subscribable } from '../tree/rule';
import { hasMethod } from './method';

export function isSubscribable(value: unknown): value is Subscribable<unknown> {
  return hasMethod(value, 'subscribe');
}

/** Lets an answer through unless it is a promise or an observable, which would otherwise count as a yes. */
export function immediate<R>(answer: R): R {
  if (typeof answer !== 'object' || !(hasMethod(answer, 'then') || hasMethod(answer, 'subscribe'))) return answer;
  // Nobody awaits it, and an unhandled rejection would end a Node process.
  Promise.resolve(answer).catch(() => undefined);
  throw new TypeError('A sync rule gave a promise or an observable. Use its async form, such as checkAsync.');
}
