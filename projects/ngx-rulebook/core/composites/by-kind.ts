import type { FieldName } from '../built-in/equality';
import { readField } from '../run/position';
import { branchesOfCases, optionalRule, toNode } from '../tree/all';
import { composite } from '../tree/composite';
import type { Branch } from '../tree/node';
import { SKIPPED } from '../tree/outcome';
import type { AnyRule, Nil, Rule, RuleLike, RuleOptions, Unchecked } from '../tree/rule';
import { NO_MATCH } from './conditional';

/** The members of a union whose field `K` can have the value `V`. */
export type Member<T, K extends keyof T, V> = T extends unknown ? (V extends T[K] ? T : never) : never;

/** Rules by the value of the field `K`, each for the member of the union that has that value. */
export type Cases<T, K> = unknown extends T
  ? Readonly<Record<string, AnyRule>>
  : K extends keyof T
    ? { readonly [V in T[K] & (string | number)]?: RuleLike<Member<T, K, V>> }
    : never;

/**
 * Picks rules by the value of one field, in constant time. With no match and no `otherwise` it fails; `[]` lets it
 * through.
 *
 * @example
 * const entryRules: Rule<Invoice | Refund> = byKey('kind', { invoice: invoiceRules, refund: refundRules });
 */
export function byKey<T = Unchecked, K extends FieldName<T> = FieldName<T>>(
  key: K,
  cases: NoInfer<Cases<T, K>>,
  otherwise?: RuleLike<NoInfer<T>> | RuleOptions,
  options?: RuleOptions,
): Rule<T | Nil> {
  const [fallback, ownOptions] = optionalRule(otherwise, options);
  // Whatever the model, each case holds rules.
  const entries = Object.entries(cases as Record<string, AnyRule | undefined>);
  const branches = entries.flatMap(([label, rule]): Branch[] =>
    rule === undefined ? [] : [{ rule: toNode(rule), role: 'case', label }],
  );
  const nodes = new Map(branches.map(({ label, rule }) => [label, rule]));
  return composite(
    {
      kind: 'byKey',
      params: { key },
      branches: branchesOfCases(branches, fallback),
      evaluate(value, run) {
        const kind = typeof value === 'object' && value ? readField(value, key) : undefined;
        // A list such as ['invoice'] would read as its item if it were turned into text.
        const isPlain = typeof kind === 'string' || typeof kind === 'number' || typeof kind === 'boolean';
        const rule = (isPlain ? nodes.get(String(kind)) : undefined) ?? fallback;
        return rule ? run.visit(rule, value) : { ...NO_MATCH, params: { key } };
      },
    },
    ownOptions,
  );
}

/** A class, and the rules for its instances. */
export type ClassCase<T> = readonly [abstract new (...args: never[]) => T, NoInfer<RuleLike<T>>];

/**
 * Runs the rules of every listed class that the value is an instance of. With no match and no `otherwise` it fails;
 * `[]` lets it through.
 */
export function byClass<Types extends readonly unknown[]>(
  cases: readonly [...{ [I in keyof Types]: ClassCase<Types[I]> }],
  otherwise?: AnyRule | RuleOptions,
  options?: RuleOptions,
): Rule {
  const [fallback, ownOptions] = optionalRule(otherwise, options);
  const classes = cases.map(([type, rule]: ClassCase<Unchecked>) => ({ type, rule: toNode(rule) }));
  return composite(
    {
      kind: 'byClass',
      branches: branchesOfCases(
        classes.map(({ type, rule }) => ({ rule, role: 'case', label: type.name })),
        fallback,
      ),
      evaluate(value, run) {
        let outcome: number | undefined;
        for (const { type, rule } of classes) {
          if (!(value instanceof type)) run.skip(rule, 'the value is of another class');
          else if (!run.isOver((outcome ??= SKIPPED))) outcome |= run.visit(rule, value);
        }
        return outcome ?? (fallback ? run.visit(fallback, value) : NO_MATCH);
      },
    },
    ownOptions,
  );
}
