import { blocks } from '../report/severity';
import { fold } from './fold';
import type { RuleNode } from './node';

/** The composites that only put their children in order. */
const LISTS: readonly string[] = ['all', 'firstFailure', 'tiers'];

/** Finds the `required` rule that blocks an empty value here, whatever the other data. */
export function demandsValue(root: RuleNode): RuleNode | undefined {
  if (!root.branches) return isDemand(root) ? root : undefined;
  return fold<RuleNode | undefined>(
    [root],
    undefined,
    (found, { rule }) => found ?? (isDemand(rule) ? rule : undefined),
    ({ rule }) => LISTS.includes(rule.kind) && blocksHere(rule) && !rule.options.message,
  );
}

function isDemand(rule: RuleNode): boolean {
  return rule.kind === 'required' && blocksHere(rule);
}

function blocksHere({ options }: RuleNode): boolean {
  return blocks(options) && options.at === undefined;
}
