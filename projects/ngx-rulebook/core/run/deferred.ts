import type { Subscribable } from '../tree/rule';

function hasMethod(value: unknown, name: string): boolean {
  // Reading a missing property is safe on anything but null and undefined.
  return typeof (value as Record<string, unknown> | undefined)?.[name] === 'function';
}

export function isSubscribable(value: unknown): value is Subscribable<unknown> {
  return hasMethod(value, 'subscribe');
}

/** Lets an answer through unless it is a promise or an observable, which would otherwise count as a yes. */
export function immediate<R>(answer: R): R {
  if (typeof answer !== 'object' || !(hasMethod(answer, 'then') || isSubscribable(answer))) return answer;
  // Nobody awaits it, and an unhandled rejection would end a Node process.
  Promise.resolve(answer).catch(() => undefined);
  throw new TypeError('A sync rule gave a promise or an observable. Use its async form, such as checkAsync.');
}
