import { type Call, NONE } from '../answers/call';
import type { Demand, Demands } from '../answers/progress';
import type { RuleResult } from '../report/result';
import { areAlike } from './content';
import { FormPlace } from './form-place';

/** What a pass found in a form. */
export interface Findings {
  readonly failures: readonly RuleResult[];
  readonly waiting: readonly Call[];
  readonly demands: Demands;
}

/** Shares findings out among a form's places, and says whose share has changed. */
export class Shares<Owner> {
  /** The places that have failures or are pending. */
  private readonly marked = new Set<FormPlace<Owner>>();
  private demands: Demands = [];

  constructor(private readonly root: FormPlace<Owner>) {}

  update({ failures, waiting, demands }: Findings): FormPlace<Owner>[] {
    const { root, marked } = this;
    const pending = new Set(waiting.map(({ path }) => root.route(path)));
    const landed = new Map<FormPlace<Owner>, RuleResult[]>();
    for (const failure of failures) {
      const place = root.route(failure.path);
      if (!landed.get(place)?.push(failure)) landed.set(place, [failure]);
      marked.add(place);
    }
    for (const place of pending) marked.add(place);
    const changed = [...marked].filter((place) => this.give(place, landed.get(place), pending.has(place)));

    const isOwn = (place: object): place is FormPlace<Owner> => place instanceof FormPlace;
    compareDemands(this.demands, demands, ({ place, name }, isNew) => {
      if (!isOwn(place)) return;
      const names = [...place.requiredAs];
      if (isNew) names.push(name);
      else names.splice(names.indexOf(name), 1);
      place.requiredAs = names;
      changed.push(place);
    });
    this.demands = demands;
    return changed;
  }

  /** Takes findings that are complete for one place alone. */
  updateOne(place: FormPlace<Owner>, { failures, waiting }: Findings): void {
    const isOwn = ({ path }: RuleResult | Call): boolean => this.root.route(path) === place;
    this.give(place, failures.filter(isOwn), waiting.some(isOwn));
  }

  private give(place: FormPlace<Owner>, failures: readonly RuleResult[] = NONE, isPending: boolean): boolean {
    if (isPending === place.isPending && areAlike(failures, place.failures, 3)) return false;
    place.failures = failures;
    place.isPending = isPending;
    if (failures.length || isPending) this.marked.add(place);
    else this.marked.delete(place);
    return true;
  }
}

/** Tells of each demand that has gone or come. An edit leaves most where they were, or shifts them all alike. */
function compareDemands(before: Demands, now: Demands, tell: (demand: Demand, isNew: boolean) => void): void {
  if (before === now) return;
  if (!Array.isArray(before) || !Array.isArray(now)) {
    if (areAlike(before, now, 1)) return;
    for (const demand of flatten(before)) tell(demand, false);
    for (const demand of flatten(now)) tell(demand, true);
    return;
  }
  const added = now.length - before.length;
  let same = 0;
  while (same < now.length && before[same] === now[same]) same++;
  for (let index = same; index < Math.max(before.length, now.length); index++) {
    // What follows an added or a removed row has shifted, so items are paired by their distance from the end.
    const [old, fresh] = [index - Math.max(added, 0), index + Math.min(added, 0)];
    compareDemands(old < same ? [] : before[old], fresh < same ? [] : now[fresh], tell);
  }
}

function flatten(demands: Demands): Demand[] {
  return Array.isArray(demands) ? demands.flatMap(flatten) : [demands];
}
