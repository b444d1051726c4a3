import type { RuleResult, ɵCall as Call, ɵDemand as Demand } from 'ngx-rulebook/core';
import type { Verdict } from './control-link';
import { ControlSlot } from './control-slot';

/** What a pass found in a whole form. */
export interface Findings {
  readonly failures: readonly RuleResult[];
  readonly demands: readonly Demand[];
  readonly pending: readonly Call[];
}

/** Shares a pass's findings out among the controls, but only to those whose share may have changed. */
export function verdictsFor(
  root: ControlSlot,
  affected: Iterable<ControlSlot>,
  before: Findings,
  now: Findings,
): Map<ControlSlot, Verdict> {
  const verdicts = new Map<ControlSlot, Verdict>();
  const include = (slot: ControlSlot): unknown => verdicts.set(slot, { failures: [], isPending: false });
  for (const slot of affected) include(slot);
  for (const { path } of difference(before.failures, now.failures)) include(root.route(path));
  for (const { path } of difference(before.pending, now.pending)) include(root.route(path));
  for (const { slot } of difference(before.demands, now.demands)) {
    if (slot instanceof ControlSlot && !slot.isReleased) include(slot);
  }
  if (!verdicts.size) return verdicts;

  for (const failure of now.failures) verdicts.get(root.route(failure.path))?.failures.push(failure);
  for (const { path } of now.pending) {
    const verdict = verdicts.get(root.route(path));
    if (verdict) verdict.isPending = true;
  }
  for (const { slot, rule } of now.demands) {
    const verdict = slot instanceof ControlSlot && verdicts.get(slot);
    if (verdict && verdict.requiredAs !== 'required') verdict.requiredAs = rule.name;
  }
  return verdicts;
}

/** What lies between the start and the end that two lists share. An unchanged item is the same object in both. */
function difference<T>(a: readonly T[], b: readonly T[]): T[] {
  if (a === b) return [];
  const shortest = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < shortest && a[start] === b[start]) start++;
  while (start + end < shortest && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return a.slice(start, a.length - end).concat(b.slice(start, b.length - end));
}
