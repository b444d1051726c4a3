import type { RuleNode } from './node';

/** A `lazy` that builds a new tree on every call has no end, so a search opens only this many. */
export const MOST_LAZY_RULES = 1000;

/** Whether a rule or one beneath it matches; undefined if the tree could not be seen to its end. */
export function holds(root: RuleNode, matches: (rule: RuleNode) => unknown): boolean | undefined {
  const seen = new Set([root]);
  let lazyRules = 0;
  for (const rule of seen) {
    if (matches(rule)) return true;
    if (rule.kind === 'lazy' && ++lazyRules > MOST_LAZY_RULES) return undefined;
    try {
      rule.branches?.().forEach((branch) => seen.add(branch.rule));
    } catch {
      // A `lazy` that throws is reported when it runs.
      return undefined;
    }
  }
  return false;
}

const asyncTrees = /* @__PURE__ */ new WeakMap<RuleNode, boolean | undefined>();

/** Whether a tree holds an async rule; undefined if it could not be seen to its end. */
export function holdsAsync(root: RuleNode): boolean | undefined {
  const known = asyncTrees.get(root);
  if (known !== undefined || asyncTrees.has(root)) return known;
  const found = holds(root, (rule) => rule.isAsync);
  asyncTrees.set(root, found);
  return found;
}
