import { type Condition, type Specification, decide, toCondition } from '../composites/condition';
import { any, not } from '../composites/logic';
import { firstFailure } from '../composites/sequence';
import { INVALID } from '../report/message';
import { passes } from '../run/validate';
import { branchesOf } from '../tree/all';
import { composite } from '../tree/composite';
import { BLOCKED, MISMATCH, isUndecided } from '../tree/outcome';
import type { Rule, RuleOptions, Unchecked } from '../tree/rule';

/**
 * Makes a specification of a predicate or a rule.
 *
 * @example
 * const inGoodStanding = specification((customer: Customer) => customer.isPreferred).and(overdue.not());
 * customers.filter(inGoodStanding.isSatisfiedBy);
 */
export function specification<T>(condition: Condition<T>): Specification<T> {
  const node = toCondition(condition);
  const toRule = (options?: RuleOptions): Rule<T> =>
    composite(
      {
        kind: 'specification',
        branches: branchesOf([node], 'condition'),
        evaluate(value, run, self) {
          const answer = decide(node, value, run);
          if (isUndecided(answer)) return answer;
          return answer & BLOCKED ? (answer & MISMATCH) | run.fail(self, { template: INVALID }) : undefined;
        },
      },
      options,
    );
  const rule = toRule();
  return {
    isSatisfiedBy: (value) => passes(rule, value),
    and: (other) => specification<Unchecked>(firstFailure([node, toCondition(other)])),
    or: (other) => specification<Unchecked>(any([node, toCondition(other)])),
    not: () => specification(not(node)),
    toRule,
  };
}
