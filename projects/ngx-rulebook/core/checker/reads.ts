import type { Call, Matcher } from '../answers/call';
import { contentMatcher } from './content';
import { isObject } from '../run/plain-data';
import { containers, revisions } from './form-place';

/** One view of an object for each call, so that `parent.lines.indexOf(line)` works. */
const views = /* @__PURE__ */ new WeakMap<Call, Map<object, object>>();

/**
 * Gives the application's code a part of the form. Sync code gets a list as plain data, which is fast to read, and runs
 * again when anything in it changes. All else is tracked field by field.
 */
export function view(call: Call, value: unknown): unknown {
  if (!isObject(value)) return value;
  const place = containers.get(value);
  if (!place) return value;
  if (!call.task && place.isListed) return place.snapshot;
  let known = views.get(call);
  if (!known) views.set(call, (known = new Map<object, object>()));
  if (!known.has(value)) known.set(value, new Proxy(value, notingReads(call)));
  return known.get(value);
}

/** Decides whether a call's answer still holds for a value. Async code goes by content, since a repeat costs a request. */
export function matcher(call: Call, seen: unknown): Matcher {
  const place = isObject(seen) ? containers.get(seen) : undefined;
  if (!isObject(seen) || (place && (call.task || !place.isListed))) return (now) => Object.is(now, seen);
  if (call.task) return contentMatcher(seen);
  const version = (): unknown => (place ? place.snapshot : revisions.get(seen));
  const before = version();
  return (now) => now === seen && version() === before;
}

function notingReads(call: Call): ProxyHandler<Record<PropertyKey, unknown>> {
  const refuse = (): never => {
    throw new TypeError('A rule must not change its value.');
  };
  return {
    get: (holder, key) =>
      view(
        call,
        call.note(() => holder[key]),
      ),
    has: (holder, key) => !!call.note(() => key in holder),
    getOwnPropertyDescriptor(holder, key): PropertyDescriptor | undefined {
      call.note(() => Object.hasOwn(holder, key));
      return Reflect.getOwnPropertyDescriptor(holder, key);
    },
    ownKeys(holder): (string | symbol)[] {
      call.note(() => JSON.stringify(Object.keys(holder)));
      return Reflect.ownKeys(holder);
    },
    set: refuse,
    deleteProperty: refuse,
    defineProperty: refuse,
  };
}
