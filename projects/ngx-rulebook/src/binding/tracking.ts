import { computed } from '@angular/core';
import type { ɵCall as Call, ɵHost as Host } from 'ngx-rulebook/core';
import type { ControlSlot } from './control-slot';

/** The object or list that mirrors a group's or an array's raw value. */
type Mirror = Record<PropertyKey, unknown>;

const MISSING = {};

/** Angular's error for writing to a signal inside a `computed`. */
const SIGNAL_WRITE = 600;

/** Has a run note what the application's code reads: which fields of the form, and which signals. */
export function trackReads(containers: WeakMap<object, ControlSlot>): Pick<Host, 'view' | 'watch'> {
  // One view of an object for each call, so that `parent.lines.indexOf(line)` works.
  const views = new WeakMap<Call, Map<object, object>>();

  const view = (call: Call, value: unknown): unknown => {
    const slot = typeof value === 'object' && value && containers.get(value);
    if (!slot) return value;
    let known = views.get(call);
    if (!known) views.set(call, (known = new Map<object, object>()));
    if (!known.has(value)) known.set(value, new Proxy(value, handler(call, slot)));
    return known.get(value);
  };

  const handler = (call: Call, slot: ControlSlot): ProxyHandler<Mirror> => {
    const noted = new Set<PropertyKey>();
    const note = (mirror: Mirror, key: string | symbol): void => {
      if (typeof key === 'symbol' || noted.size === noted.add(key).size) return;
      const member = slot.member(key);
      if (member) member.isRead = true;
      const value = call.note(() => (key in mirror ? mirror[key] : MISSING));
      if (typeof value === 'object' && value && !containers.has(value)) call.note(() => slot.member(key)?.print);
    };
    return {
      get(mirror, key): unknown {
        note(mirror, key);
        return view(call, mirror[key]);
      },
      has(mirror, key): boolean {
        note(mirror, key);
        return key in mirror;
      },
      getOwnPropertyDescriptor(mirror, key): PropertyDescriptor | undefined {
        call.note(() => Object.hasOwn(mirror, key));
        return Reflect.getOwnPropertyDescriptor(mirror, key);
      },
      ownKeys(mirror): (string | symbol)[] {
        call.note(() => JSON.stringify(Object.keys(mirror)));
        return Reflect.ownKeys(mirror);
      },
      set: refuseChange,
      deleteProperty: refuseChange,
      defineProperty: refuseChange,
    };
  };

  return { view, watch };
}

function refuseChange(): never {
  throw new TypeError('A rule must not change its value. Work on a copy, as in [...list].sort().');
}

/** Makes the call inside a `computed` whose only value is whether a signal that it read has changed since. */
function watch(call: Call, invoke: () => unknown): unknown {
  // Code that writes to a signal, as a loading indicator does, cannot run there. It runs again, unwatched.
  const retry = (error: unknown): unknown => {
    if (error instanceof Error && 'code' in error && error.code === SIGNAL_WRITE) return invoke();
    throw error;
  };
  let outcome: (() => unknown) | undefined;
  call.note(
    computed(() => {
      if (outcome) return true;
      try {
        const answer = invoke();
        outcome = () => (call.task && answer instanceof Promise ? answer.catch(retry) : answer);
      } catch (error) {
        outcome = () => retry(error);
      }
      return false;
    }),
  );
  return outcome?.();
}
