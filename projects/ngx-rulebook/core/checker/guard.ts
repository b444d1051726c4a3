// For development mode alone, since it walks a rule's whole value twice for each call.
import type { Call } from '../answers/call';
import { isCollection } from './content';
import { containers } from './form-place';

/** Puts an object back as it was, and says whether it had changed. */
type Restore = () => boolean;

/**
 * Gives a call's function in a form that undoes and refuses a change to its value. A field's own object can be neither
 * frozen, since it is the application's, nor copied, since a rule may compare it by identity.
 *
 * @param copies The objects that stand for groups and lists. Only what they hold is guarded.
 */
export function protectValue({ fn, value }: Call, copies: { has(part: object): boolean } = containers): Call['fn'] {
  return (...args) => {
    const restores = objectsIn(value)
      .filter((part) => !copies.has(part))
      .map(remember);
    const refuseChanges = (): void => {
      if (restores.filter((restore) => restore()).length) throw refusal();
    };
    try {
      return fn(...args);
    } catch (cause) {
      throw isChangeToFrozen(cause) ? refusal({ cause }) : cause;
    } finally {
      refuseChanges();
    }
  };
}

function refusal(options?: ErrorOptions): TypeError {
  return new TypeError('A rule must not change its value. Work on a copy, as in [...list].sort().', options);
}

/** Each browser has its own words for refusing a change to a frozen list. */
function isChangeToFrozen(error: unknown): boolean {
  return error instanceof TypeError && /read.?only|not extensible|delete property|be deleted/.test(error.message);
}

/** The data in a value, to any depth. Instances of other classes are left out, because they may keep caches. */
function objectsIn(value: unknown): object[] {
  const found = new Set<object>();
  const add = (part: unknown): void => {
    if (part instanceof Date || isCollection(part)) found.add(part);
  };
  add(value);
  for (const part of found) contentOf(part).forEach(add);
  return [...found];
}

/** An object's keys and values in order. No getter is run. */
function contentOf(part: object): unknown[] {
  if (part instanceof Date) return [part.getTime()];
  if (part instanceof Set || part instanceof Map) return [...part.entries()].flat() as unknown[];
  return Object.getOwnPropertyNames(part).flatMap((key): unknown[] => [
    key,
    Object.getOwnPropertyDescriptor(part, key)?.value,
  ]);
}

function remember(part: object): Restore {
  const before = contentOf(part);
  const putBack = wayBack(part);
  return () => {
    const now = contentOf(part);
    const hasChanged = now.length !== before.length || now.some((item, index) => !Object.is(item, before[index]));
    if (hasChanged) putBack();
    return hasChanged;
  };
}

function wayBack(part: object): () => void {
  if (part instanceof Date) {
    const time = part.getTime();
    return () => part.setTime(time);
  }
  if (part instanceof Set || part instanceof Map) {
    const entries: [unknown, unknown][] = [...part.entries()];
    return () => {
      part.clear();
      for (const [key, item] of entries) {
        if (part instanceof Set) part.add(item);
        else part.set(key, item);
      }
    };
  }
  const properties = Object.getOwnPropertyDescriptors(part);
  return () => {
    for (const key of Object.getOwnPropertyNames(part)) Reflect.deleteProperty(part, key);
    Object.defineProperties(part, properties);
  };
}
