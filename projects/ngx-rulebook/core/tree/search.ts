import { type Stop, canOpen, fold } from './fold';
import type { RuleNode } from './node';

/** Says whether a rule or one beneath it passes a test, or gives undefined if the tree could not be seen to its end. */
export type Search = (root: RuleNode) => boolean | undefined;

/** Makes a search that remembers its answer for each tree. */
export function searchFor(test: (rule: RuleNode) => boolean): Search {
  const answers = new WeakMap<RuleNode, boolean | undefined>();
  const add = (found: boolean | undefined, { rule, isCutOff }: Stop): boolean | undefined =>
    found === true || test(rule) || (isCutOff ? undefined : found);
  return (root) => {
    const known = answers.get(root);
    if (known !== undefined || answers.has(root)) return known;
    let isSound = true as boolean;
    // After a `lazy` that throws, no other is opened before it runs.
    const opens = ({ rule }: Stop, found: boolean | undefined): boolean =>
      !found && (rule.kind !== 'lazy' || (isSound &&= canOpen(rule)));
    const answer = fold<boolean | undefined>([root], false, add, opens);
    if (!answer && !isSound) return undefined;
    answers.set(root, answer);
    return answer;
  };
}

export const holdsAsync: Search = /* @__PURE__ */ searchFor((rule) => !!rule.task);

/** Whether a rule itself has one of some tags. */
export function hasTag({ options }: RuleNode, tags: readonly string[] | undefined): boolean {
  return !!options.tags?.some((tag) => tags?.includes(tag));
}

/** Whether some rule of a tree may have a tag. */
export function holdsTag(root: RuleNode, tag: string): boolean {
  return searchFor((rule) => hasTag(rule, [tag]))(root) !== false;
}
