import type { RuleNode } from './node';

/** A `lazy` that builds a new tree on every call has no end, so a search opens only this many. */
export const MOST_LAZY_RULES = 1000;

/** Says whether a rule or one beneath it matches; undefined if the tree could not be seen to its end. */
export type Search = (root: RuleNode) => boolean | undefined;

/** Makes a search that remembers its answer for each tree. */
export function searchFor(matches: (rule: RuleNode) => unknown): Search {
  const answers = new WeakMap<RuleNode, boolean | undefined>();
  return (root) => {
    const known = answers.get(root);
    if (known !== undefined || answers.has(root)) return known;
    try {
      answers.set(root, holds(root, matches));
    } catch {
      // A `lazy` that throws is reported when it runs, and may yet work once its rule is defined.
    }
    return answers.get(root);
  };
}

function holds(root: RuleNode, matches: (rule: RuleNode) => unknown): boolean | undefined {
  const seen = new Set([root]);
  let lazyRules = 0;
  for (const rule of seen) {
    if (matches(rule)) return true;
    if (rule.kind === 'lazy' && ++lazyRules > MOST_LAZY_RULES) return undefined;
    for (const branch of rule.branches?.() ?? []) seen.add(branch.rule);
  }
  return false;
}

export const holdsAsync: Search = /* @__PURE__ */ searchFor((rule) => rule.isAsync);
