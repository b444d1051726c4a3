import type { Branch, RuleNode } from './node';

/** A `lazy` that builds a new tree on every call has no end, so a traversal opens only this many. */
const MOST_LAZY_RULES = 1000;

/** A branch, where a traversal has met it. */
export interface Stop extends Branch {
  /** The branch whose rule holds this one. */
  readonly above: Stop | undefined;
  /** It is a `lazy` past the limit, whose inside is left out. */
  readonly isCutOff: boolean;
}

/**
 * The one traversal of a rule tree. It gives each branch before those inside it, and goes inside only if `opens` says so,
 * which it asks after it has given the branch.
 */
export function* traverse(roots: readonly RuleNode[], opens: (stop: Stop) => boolean): Generator<Stop> {
  const waiting = roots.map((rule): [Branch, Stop?] => [{ rule, role: 'part' }]).reverse();
  const lazyRules = new Set<RuleNode>();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [branch, above] = next;
    const isCutOff = branch.rule.kind === 'lazy' && lazyRules.add(branch.rule).size > MOST_LAZY_RULES;
    const stop = { ...branch, above, isCutOff };
    yield stop;
    const inside = !isCutOff && opens(stop) ? (branch.rule.branches?.() ?? []) : [];
    for (const child of [...inside].reverse()) waiting.push([child, stop]);
  }
}

/** False for a `lazy` that throws. That is reported when it runs, and it may yet work once its rule is defined. */
export function canOpen({ kind, branches }: RuleNode): boolean {
  try {
    return kind !== 'lazy' || !!branches?.();
  } catch {
    return false;
  }
}

/**
 * Adds up what the branches of some rules say. It goes into a rule only if `opens` says so, and only once, however many
 * branches share it.
 */
export function fold<T>(
  roots: readonly RuleNode[],
  start: T,
  add: (sum: T, stop: Stop) => T,
  opens: (stop: Stop, sum: T) => boolean,
): T {
  const opened = new Set<RuleNode>();
  const opensOnce = (stop: Stop): boolean => !opened.has(stop.rule) && opens(stop, sum) && !!opened.add(stop.rule);
  let sum = start;
  for (const stop of traverse(roots, opensOnce)) sum = add(sum, stop);
  return sum;
}
