import { type RuleOptions, all, rules, ɵtoNode } from 'ngx-rulebook/core';
import { type As, asDictionary, asList } from '../read/as';
import type { Params } from './params';
import type { Builder, FileRule, Scope } from './site';

/** Means what the list means in code. A lone rule needs no wrapper, unless its priority would then reach further. */
export function joined(list: readonly FileRule[]): FileRule {
  return list.length === 1 && !ɵtoNode(list[0]).options.priority ? list[0] : all(list);
}

/** Reads a list of rules as one rule. */
export function asRules(builder: Builder, scope: Scope): As<FileRule> {
  return (item, label) => joined(asList(builder.asRule(scope))(item, label));
}

/** Reads the `fields` of an object, and the `rules` of the object as a whole. */
export function objectRules(params: Params, builder: Builder, options?: RuleOptions): FileRule {
  const fields = params.optional('fields', asDictionary(asRules(builder, 'parent')));
  return rules(fields ?? {}, params.optional('rules', asRules(builder, 'value')), options);
}
