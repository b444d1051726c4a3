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
  /** The failures of the last update, the place of each, and the root's `routing` at that time. */
  #failures: readonly RuleResult[] = NONE;
  #places: readonly FormPlace<Owner>[] = NONE;
  #routing = 0;
  readonly #failing = new Set<FormPlace<Owner>>();
  /** The places that the next update must look at in any case: those that are pending, or were updated alone. */
  #due = new Set<FormPlace<Owner>>();
  #demands: Demands = [];
  readonly #root: FormPlace<Owner>;

  constructor(root: FormPlace<Owner>) {
    this.#root = root;
  }

  update({ failures, waiting, demands }: Findings): FormPlace<Owner>[] {
    const pending = new Set(waiting.map(({ path }) => this.#root.route(path)));
    const shares = new Map<FormPlace<Owner>, RuleResult[]>();
    for (const place of [...this.#due, ...this.#land(failures), ...pending]) shares.set(place, []);
    for (const place of this.#failing) if (place.hasStalePaths) shares.set(place, []);
    if (shares.size) this.#places.forEach((place, index) => shares.get(place)?.push(failures[index]));
    this.#due = pending;
    const changed: FormPlace<Owner>[] = [];
    for (const [place, share] of shares) {
      if (place.setFindings(share, pending.has(place))) changed.push(place);
      if (share.length) this.#failing.add(place);
      else this.#failing.delete(place);
    }

    const isOwn = (place: object): place is FormPlace<Owner> => place instanceof FormPlace;
    compareDemands(this.#demands, demands, ({ place, name }, isNew) => {
      if (!isOwn(place)) return;
      const names = [...place.requiredAs];
      if (isNew) names.push(name);
      else names.splice(names.indexOf(name), 1);
      place.requiredAs = names;
      changed.push(place);
    });
    this.#demands = demands;
    return changed;
  }

  /** Takes findings that are complete for one place alone. */
  updateOne(place: FormPlace<Owner>, { failures, waiting }: Findings): void {
    const isOwn = ({ path }: RuleResult | Call): boolean => this.#root.route(path) === place;
    place.setFindings(failures.filter(isOwn), waiting.some(isOwn));
    this.#due.add(place);
  }

  /**
   * Finds the place of each failure, and gives the places that may have gained or lost one. Memos repeat the very same
   * failures before and after an edit, even for rows that have moved, and those keep their places.
   */
  #land(failures: readonly RuleResult[]): FormPlace<Owner>[] {
    const places = this.#places;
    const [head, tail] = this.#root.routing === this.#routing ? sameEnds(this.#failures, failures) : [0, 0];
    const left = places.slice(head, places.length - tail);
    const reached = failures.slice(head, failures.length - tail).map(({ path }) => this.#root.route(path));
    this.#failures = failures;
    this.#places = places.slice(0, head).concat(reached, places.slice(places.length - tail));
    this.#routing = this.#root.routing;
    return left.concat(reached);
  }
}

/** How many items two lists share at their start, and how many more at their end. */
function sameEnds(a: readonly unknown[], b: readonly unknown[]): [head: number, tail: number] {
  const most = Math.min(a.length, b.length);
  let head = 0;
  while (head < most && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < most && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [head, tail];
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
