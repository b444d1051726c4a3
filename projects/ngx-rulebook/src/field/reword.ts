import { ɵlocalize as localize } from 'ngx-rulebook/core';
import type { Failure } from './failures';
import { type Message, canFill } from './format';

/** Messages by rule name, and the library's own texts by theirs. */
export type Messages = Readonly<Record<string, Message | undefined>>;

/** A failure's message from an application's catalog, if that has one that fits. */
export function reword(failure: Failure, messages: Messages, locale: string): string | undefined {
  const message = namesOf(failure)
    .map((name) => (name !== undefined && Object.hasOwn(messages, name) ? messages[name] : undefined))
    .find((entry) => entry !== undefined);
  if (typeof message === 'function') return message(failure, locale);
  // A server's error has a rule's name but not its parameters.
  return message !== undefined && canFill(message, failure.params)
    ? localize(message, failure.params, locale)
    : undefined;
}

/** The names under which a catalog may have a failure's message, the most exact first. */
function namesOf({ name, textName, params }: Failure): (string | undefined)[] {
  const { reason } = params;
  // "At least 1" would be the wrong thing to say of a rule that could not judge the value at all.
  const isUnjudged = typeof reason === 'string' && (reason !== 'wrongType' || 'expected' in params);
  return isUnjudged ? [textName, reason] : [name, textName];
}
