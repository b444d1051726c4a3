import { NO_FIELDS, readField } from '../run/position';
import { byPriority, optionalRule, toNode } from '../tree/all';
import { composite } from '../tree/composite';
import type { KeyedBranch } from '../tree/node';
import { RAN } from '../tree/outcome';
import { LIST, OBJECT, wrongType } from '../tree/problems';
import type { AnyRule, Nil, Rule, RuleLike, RuleOptions } from '../tree/rule';

/** Rules for some of an object's fields. Each sees the object as its `parent`. */
export type FieldRules<T> = unknown extends T
  ? Readonly<Record<string, AnyRule | undefined>>
  : { readonly [K in keyof T]?: RuleLike<T[K], T> };

/**
 * Checks an object's fields, and then the object as a whole. A missing object is checked as an empty one, and fields
 * that have no rule are ignored.
 *
 * @example
 * rules<Stay>({ from: required(), to: required() }, check('order', (stay) => stay.from < stay.to, { at: 'to' }));
 */
export function rules<T = unknown>(
  fields: NoInfer<FieldRules<T>>,
  wholeObjectRules?: RuleLike<NoInfer<T>> | RuleOptions,
  options?: RuleOptions,
): Rule<T | Nil> {
  const [whole, ownOptions] = optionalRule(wholeObjectRules, options);
  if (Array.isArray(fields)) throw new TypeError('rules takes an object of fields. For a list of rules, use all.');
  // Whatever the model, each field holds rules.
  const branches = Object.entries(fields as Record<string, AnyRule | undefined>)
    .flatMap(([key, rule]): KeyedBranch[] => (rule === undefined ? [] : [{ key, rule: toNode(rule), role: 'field' }]))
    .sort((a, b) => byPriority(a.rule, b.rule));
  return composite(
    {
      kind: 'rules',
      branches: () => (whole ? [...branches, { rule: whole, role: 'part' }] : branches),
      evaluate(value, run) {
        const object = value ?? NO_FIELDS;
        if (typeof object !== 'object' || Array.isArray(object)) return wrongType(OBJECT);
        // An object that is `null` has been given, and so is checked in full.
        const outcome = run.descend(object, run.isPartial && value ? onlyGiven(branches, object) : branches);
        return whole && !run.isOver(outcome) ? outcome | run.visit(whole, object) : outcome;
      },
    },
    ownOptions,
  );
}

/** The branches whose fields are not `undefined`. */
export function onlyGiven(branches: readonly KeyedBranch[], object: object): KeyedBranch[] {
  return branches.filter(({ key }) => readField(object, key) !== undefined);
}

/** Checks every row of a list. A row's `parent` is the list. */
export function each<Row = unknown>(
  rule: RuleLike<Row, readonly Row[]>,
  options?: RuleOptions,
): Rule<readonly Row[] | Nil> {
  const row = toNode(rule);
  return composite(
    {
      kind: 'each',
      branches: () => [{ key: '*', rule: row, role: 'row' }],
      evaluate(value, run) {
        if (value == null) return RAN;
        if (!Array.isArray(value)) return wrongType(LIST);
        // A PATCH replaces a list as a whole, so its rows must be complete.
        const { isPartial } = run;
        run.isPartial = false;
        const outcome = run.descend(value, row);
        run.isPartial = isPartial;
        return outcome;
      },
    },
    options,
  );
}
