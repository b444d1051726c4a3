import { type Rule, rules, type ɵAnyRule } from 'ngx-rulebook/core';
import type { Class, Effect } from './decoration';
import { decorationsOf } from './registry';

/** The options of `rulesOf`. */
export interface RulesOfOptions<T = unknown> {
  /** Where rule sets are found: what `loadRulebook` gives, or a `Map`. */
  readonly book?: { has(name: string): boolean; get(name: string): ɵAnyRule | undefined };
  /**
   * Gives each undecorated field the rule set of its own name. With `true`, the fields are those of an instance made
   * with no arguments. List them instead where that would throw, have an effect, or leave one out.
   */
  readonly byFieldName?: boolean | readonly (keyof T & string)[];
}

/**
 * Gives the rules that a class and its bases are decorated with, as an ordinary rule. It also checks plain objects of
 * the same shape. Call it once and keep the rule.
 */
export function rulesOf<T extends object>(
  type: Class<T>,
  { book, byFieldName = false }: RulesOfOptions<NoInfer<T>> = {},
): Rule<T | null | undefined> {
  if (typeof type !== 'function') throw new TypeError('rulesOf takes a class, not an instance of it.');
  const effects = new Map<string | undefined, Exclude<Effect, { kind: 'skip' }>[]>();
  for (const { field, effect } of decorationsOf(type)) {
    effects.set(field, effect.kind === 'skip' ? [] : [...(effects.get(field) ?? []), effect]);
  }
  for (const field of byFieldName === true ? fieldsOf(type) : byFieldName || []) {
    if (!effects.has(field)) effects.set(field, [{ kind: 'ruleSet', name: field }]);
  }
  if (!effects.size) {
    throw new TypeError(`${type.name} has no rules. Decorate it with @Validate or @UseRuleSet, or use byFieldName.`);
  }

  const ruleSet = (name: string, field: string | undefined): ɵAnyRule => {
    const rule = book?.has(name) ? book.get(name) : undefined;
    if (rule) return rule;
    const place = field === undefined ? type.name : `${type.name}.${field}`;
    const advice = book
      ? 'which the book does not have. Add it, or exempt the field with @SkipValidation()'
      : 'but there is no book. Pass one: rulesOf(Class, { book })';
    throw new Error(`${place} needs the rule set "${name}", ${advice}.`);
  };
  // One flat list for a field, so that priorities hold across decorators, and async rules wait for all sync ones.
  const listOf = (field: string | undefined): ɵAnyRule[] =>
    (effects.get(field) ?? []).flatMap((effect) =>
      effect.kind === 'rule' ? effect.rule : ruleSet(effect.name, field),
    );

  const fields = [...effects].flatMap(([field, { length }]) => (field !== undefined && length ? field : []));
  const whole = effects.has(undefined) ? listOf(undefined) : undefined;
  const rule: Rule = rules(Object.fromEntries(fields.map((field) => [field, listOf(field)])), whole);
  return rule;
}

function fieldsOf(type: Class<object>): string[] {
  try {
    // Only the type checker keeps an abstract class from being made.
    const instance = new (type as new () => object)();
    return Object.entries(instance).flatMap(([field, value]) => (typeof value === 'function' ? [] : field));
  } catch (cause) {
    throw new TypeError(
      `byFieldName: true calls new ${type.name}() to find its fields, and that threw. List them: byFieldName: ['name'].`,
      { cause },
    );
  }
}
