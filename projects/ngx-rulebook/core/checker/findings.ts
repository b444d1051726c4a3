import type { Call } from '../async/call';
import type { Demand } from '../async/place';
import type { RuleResult } from '../report/result';
import { FormPlace, NO_FAILURES, isObject } from './form-place';

/** What a pass found in a form. */
export interface Findings {
  readonly failures: readonly RuleResult[];
  readonly waiting: readonly Call[];
  readonly demands: readonly Demand[];
}

/** Shares findings out among a form's places, and says whose share has changed. */
export class Shares<Owner> {
  /** The places that have failures or are pending. */
  private readonly marked = new Set<FormPlace<Owner>>();
  private readonly required = new Set<FormPlace<Owner>>();
  /** The demands that `required` was made from. Most edits change none. */
  private demands: readonly Demand[] | undefined;

  constructor(private readonly root: FormPlace<Owner>) {}

  /** With `only`, the findings are complete for that place alone, and the others keep what they have. */
  update({ failures, waiting, demands }: Findings, only?: FormPlace<Owner>): Set<FormPlace<Owner>> {
    const { root, marked, required } = this;
    const changed = new Set<FormPlace<Owner>>();
    const pending = new Set(waiting.map(({ path }) => root.route(path)));
    const landed = new Map<FormPlace<Owner>, RuleResult[]>();
    for (const failure of failures) {
      const place = root.route(failure.path);
      if (!landed.get(place)?.push(failure)) landed.set(place, [failure]);
    }
    for (const place of only ? [only] : [...marked, ...landed.keys(), ...pending]) {
      const own = landed.get(place) ?? NO_FAILURES;
      if (pending.has(place) === place.isPending && areAlike(own, place.failures, 3)) continue;
      place.failures = own;
      place.isPending = pending.has(place);
      changed.add(place);
      if (own.length || place.isPending) marked.add(place);
      else marked.delete(place);
    }

    if (areAlike(demands, this.demands, 2)) return changed;
    this.demands = only ? undefined : demands;
    const names = new Map<FormPlace<Owner>, string>();
    for (const { place, name } of demands) {
      // The places of one form have one kind of owner.
      const field = place as FormPlace<Owner>;
      if (place instanceof FormPlace && names.get(field) !== 'required') names.set(field, name);
    }
    for (const place of only ? [only] : [...required, ...names.keys()]) {
      if (place.requiredAs === names.get(place)) continue;
      place.requiredAs = names.get(place);
      changed.add(place);
      if (place.requiredAs === undefined) required.delete(place);
      else required.add(place);
    }
    return changed;
  }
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
