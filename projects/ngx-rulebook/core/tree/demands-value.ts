import { blocks } from '../report/severity';
import type { RuleNode } from './node';

/** Finds the `required` rule that blocks an empty value here, whatever the other data. */
export function demandsValue(rule: RuleNode): RuleNode | undefined {
  if (!blocks(rule.options) || rule.options.at !== undefined) return undefined;
  if (rule.kind === 'required') return rule;
  if (rule.options.message || !['all', 'firstFailure', 'tiers'].includes(rule.kind)) return undefined;
  return rule.branches?.().reduce<RuleNode | undefined>((found, child) => found ?? demandsValue(child.rule), undefined);
}
