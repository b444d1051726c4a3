import type { RuleResult, ɵCall as Call, ɵResumableRun as ResumableRun } from 'ngx-rulebook/core';
import { ControlSlot } from './control-slot';

/** What a pass found in a whole form. */
export interface Findings {
  readonly failures: readonly RuleResult[];
  readonly demands: Readonly<ResumableRun['demands']>;
  readonly pending: readonly Call[];
}

/** Shares each pass's findings out among the controls, but only to those whose share may have changed. */
export class Verdicts {
  findings: Findings = { failures: [], demands: [], pending: [] };
  /** Where each of the failures has landed. */
  private landings: ControlSlot[] = [];

  constructor(private readonly root: ControlSlot) {}

  /** Adds to `affected` the slots whose share has changed, and gives each one in it its `verdict`. */
  share(now: Findings, affected: Set<ControlSlot>, hasNewRoutes: boolean): void {
    const { root, findings: before } = this;
    this.findings = now;
    this.land(before.failures, now.failures, affected, hasNewRoutes);
    for (const { path } of difference(before.pending, now.pending)) affected.add(root.route(path));
    for (const { slot } of difference(before.demands, now.demands)) {
      if (slot instanceof ControlSlot) affected.add(slot);
    }
    if (!affected.size) return;

    for (const slot of affected) slot.verdict = { failures: [], isPending: false, requiredAs: undefined };
    this.landings.forEach((slot, index) => slot.verdict?.failures.push(now.failures[index]));
    for (const { path } of now.pending) {
      const { verdict } = root.route(path);
      if (verdict) verdict.isPending = true;
    }
    for (const { slot, rule } of now.demands) {
      const verdict = slot instanceof ControlSlot && slot.verdict;
      if (verdict && verdict.requiredAs !== 'required') verdict.requiredAs = rule.name;
    }
  }

  private land(
    before: readonly RuleResult[],
    now: readonly RuleResult[],
    affected: Set<ControlSlot>,
    hasNewRoutes: boolean,
  ): void {
    if (before === now && !hasNewRoutes) return;
    const { root, landings } = this;
    const [start, end] = sharedEnds(before, now);
    const leaving = new Map<RuleResult, ControlSlot>();
    for (let index = start; index < before.length - end; index++) leaving.set(before[index], landings[index]);
    const middle = now.slice(start, now.length - end).map((failure) => {
      const known = leaving.get(failure);
      const slot = known ?? root.route(failure.path);
      if (!leaving.delete(failure)) affected.add(slot);
      return slot;
    });
    for (const slot of leaving.values()) affected.add(slot);
    this.landings = landings.slice(0, start).concat(middle, landings.slice(before.length - end));
    if (!hasNewRoutes) return;

    now.forEach(({ path }, index) => {
      const slot = root.route(path);
      if (slot !== this.landings[index]) affected.add(this.landings[index]).add((this.landings[index] = slot));
    });
  }
}

/** How many items two lists share at their start, and at their end. An unchanged item is the same object in both. */
function sharedEnds<T>(a: readonly T[], b: readonly T[]): [start: number, end: number] {
  const shortest = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < shortest && a[start] === b[start]) start++;
  while (start + end < shortest && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return [start, end];
}

/** The items that are in one list and not in the other. */
function difference<T>(a: readonly T[], b: readonly T[]): Iterable<T> {
  if (a === b || !(a.length + b.length)) return [];
  const [start, end] = sharedEnds(a, b);
  const changed = new Set(a.slice(start, a.length - end));
  return [...b.slice(start, b.length - end).filter((item) => !changed.delete(item)), ...changed];
}
