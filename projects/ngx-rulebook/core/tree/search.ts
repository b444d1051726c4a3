import type { RuleNode, Task } from './node';

/** A `lazy` that builds a new tree on every call has no end, so a search opens only this many. */
export const MOST_LAZY_RULES = 1000;

/** Gives the first find in a rule or beneath it: false for none, and undefined if the tree could not be seen to its end. */
export type Search<T = unknown> = (root: RuleNode) => T | false | undefined;

/** Makes a search that remembers its answer for each tree. */
export function searchFor<T>(find: Search<T>): Search<T> {
  const answers = new WeakMap<RuleNode, T | false | undefined>();
  return (root) => {
    const known = answers.get(root);
    if (known !== undefined || answers.has(root)) return known;
    try {
      answers.set(root, search(root, find));
    } catch {
      // A `lazy` that throws is reported when it runs, and may yet work once its rule is defined.
    }
    return answers.get(root);
  };
}

function search<T>(root: RuleNode, find: Search<T>): T | false | undefined {
  const seen = new Set([root]);
  let lazyRules = 0;
  for (const rule of seen) {
    const found = find(rule);
    if (found) return found;
    if (rule.kind === 'lazy' && ++lazyRules > MOST_LAZY_RULES) return undefined;
    for (const branch of rule.branches?.() ?? []) seen.add(branch.rule);
  }
  return false;
}

export const holdsAsync: Search<Task> = /* @__PURE__ */ searchFor((rule) => rule.task);
