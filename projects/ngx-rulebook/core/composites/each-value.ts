import { sizeOf } from '../built-in/empty';
import { toNode } from '../tree/all';
import { composite } from '../tree/composite';
import type { KeyedBranch } from '../tree/node';
import { RAN } from '../tree/outcome';
import { OBJECT, wrongType } from '../tree/problems';
import type { Nil, Rule, RuleLike, RuleOptions } from '../tree/rule';
import { onlyGiven } from './structure';

/**
 * Checks every value of a record, at its key. A value's `parent` is the record.
 *
 * @example
 * rules<Product>({ namesByLanguage: eachValue([required(), maxLength(80)]) });
 */
export function eachValue<V = unknown>(
  rule: RuleLike<V, Readonly<Record<string, V>>>,
  options?: RuleOptions,
): Rule<Readonly<Partial<Record<string, V>>> | Nil> {
  const node = toNode(rule);
  return composite(
    {
      kind: 'eachValue',
      branches: () => [{ key: '*', rule: node, role: 'entry' }],
      evaluate(value, run) {
        if (value == null) return RAN;
        // A map keeps its entries out of its keys, so they would pass unseen.
        if (typeof value !== 'object' || sizeOf(value) !== undefined) return wrongType(OBJECT);
        const branches = Object.keys(value).map((key): KeyedBranch => ({ key, rule: node, role: 'entry' }));
        return run.descend(value, run.isPartial ? onlyGiven(branches, value) : branches);
      },
    },
    options,
  );
}
