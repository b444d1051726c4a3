import type { Matcher } from '../answers/call';
import type { Path } from '../report/result';
import { isObject, isPlainData } from '../run/plain-data';

const MET_BEFORE = {};

/** Remembers what a value holds now: plain objects and lists by content, dates by instant, and all else by identity. */
export function contentMatcher(value: unknown): Matcher {
  const before = partsOf(value);
  return (now) => {
    const parts = partsOf(now);
    return parts.length === before.length && parts.every((part, index) => Object.is(part, before[index]));
  };
}

/** Whether two values are the same, or lists or objects of such values, down to a number of levels. */
export function areAlike(a: unknown, b: unknown, levels: number): boolean {
  if (Object.is(a, b)) return true;
  if (!levels || !isObject(a) || !isObject(b)) return false;
  if (Array.isArray(a))
    return a.length === b['length'] && a.every((item, index) => areAlike(item, b[index], levels - 1));
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => areAlike(a[key], b[key], levels - 1));
}

/** Lists a value's parts without recursion, so that neither depth nor a cycle matters. */
function partsOf(value: unknown): unknown[] {
  if (!isObject(value)) return [value];
  const parts: unknown[] = [];
  const places = new Map<object, number>();
  const pending: unknown[] = [value];
  try {
    for (const part of pending) {
      if (part instanceof Date) {
        parts.push(Date, part.getTime());
      } else if (!isCollection(part)) {
        parts.push(part);
      } else if (places.has(part)) {
        parts.push(MET_BEFORE, places.get(part));
      } else {
        places.set(part, places.size);
        const entries = part instanceof Set || part instanceof Map ? [...part.entries()] : entriesOf(part);
        parts.push(Object.getPrototypeOf(part), entries.length);
        for (const [key, item] of entries) pending.push(key, item);
      }
    }
    return parts;
  } catch {
    // A getter has thrown, so the value's identity will have to do.
    return [value];
  }
}

/** The order of an object's keys is no part of its content. */
function entriesOf(part: object): [string, unknown][] {
  const entries = Object.entries(part);
  return Array.isArray(part) ? entries : entries.sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Whether a value is no more than what it holds. */
export function isCollection(value: unknown): value is object {
  return isPlainData(value) || value instanceof Set || value instanceof Map;
}

/** The part of a value that some keys lead to. */
export function partAt(whole: unknown, path: Path): unknown {
  return path.reduce((outer, key): unknown => Reflect.get(Object(outer), key), whole);
}

/** Whether a path is another one, or leads through it. A row's index may be given as text. */
export function isInside(path: Path, outer: Path): boolean {
  return outer.every((key, index) => String(key) === String(path[index]));
}
