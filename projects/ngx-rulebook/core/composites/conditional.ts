import { isEmpty } from '../built-in/empty';
import { branchesOf, branchesOfCases, optionalRule, toNode } from '../tree/all';
import { composite, group } from '../tree/composite';
import type { Branch, Definition, RuleNode, Verdict } from '../tree/node';
import { BLOCKED, RAN, isUndecided } from '../tree/outcome';
import type { AnyRule, Nil, Rule, RuleLike, RuleOptions, Unchecked } from '../tree/rule';
import { type Condition, decide, toCondition } from './condition';

/** Skips a rule for an empty value. */
export function optional<T = unknown, P = unknown>(rule: RuleLike<T, P>, options?: RuleOptions): Rule<T | Nil, P> {
  const node = toNode(rule);
  return group(
    {
      kind: 'optional',
      branches: branchesOf([node]),
      evaluate(value, run) {
        if (!isEmpty(value)) return run.visit(node, value);
        run.skip(node, 'the value is empty');
        return RAN;
      },
    },
    options,
  );
}

/**
 * Runs a rule only if a condition holds, and else `otherwise`.
 *
 * @example
 * rules<Signup>({ vatId: when((_, { parent }) => parent.isCompany, required()) });
 */
export function when<T = Unchecked, P = Unchecked>(
  condition: Condition<T, P>,
  rule: NoInfer<RuleLike<T, P>>,
  otherwise?: NoInfer<RuleLike<T, P>> | RuleOptions,
  options?: RuleOptions,
): Rule<T, P> {
  const [fallback, ownOptions] = optionalRule(otherwise, options);
  return group(choice('when', [[condition, rule]], fallback, RAN), ownOptions);
}

/** The problem of a value that none of the listed cases is for. */
export const NO_MATCH = { template: 'This kind of value is not supported.' };

/** Runs the rule of the first condition that holds. With no match and no `otherwise` it fails; `[]` lets it through. */
export function firstMatch<T = Unchecked, P = Unchecked>(
  cases: readonly (readonly [Condition<T, P>, NoInfer<RuleLike<T, P>>])[],
  otherwise?: NoInfer<RuleLike<T, P>> | RuleOptions,
  options?: RuleOptions,
): Rule<T, P> {
  const [fallback, ownOptions] = optionalRule(otherwise, options);
  return composite(choice('firstMatch', cases, fallback, NO_MATCH), ownOptions);
}

function choice(
  kind: string,
  pairs: readonly (readonly [Condition<Unchecked, Unchecked>, AnyRule])[],
  fallback: RuleNode | undefined,
  unmatched: Verdict,
): Definition {
  const cases = pairs.map(([condition, rule]) => ({ condition: toCondition(condition), rule: toNode(rule) }));
  const branches = cases.flatMap(({ condition, rule }, label): Branch[] => [
    { rule: condition, role: 'condition', label },
    { rule, role: 'case', label },
  ]);
  return {
    kind,
    branches: branchesOfCases(branches, fallback),
    evaluate(value, run) {
      let outcome: number | undefined;
      let reason = '';
      for (let index = 0; index < cases.length; index++) {
        const { condition, rule } = cases[index];
        const answer = outcome === undefined ? decide(condition, value, run) : BLOCKED;
        if (isUndecided(answer)) {
          outcome = answer;
          reason = 'a condition gave no answer';
        } else if (!(answer & BLOCKED)) {
          outcome = run.visit(rule, value);
          reason = 'an earlier condition holds';
          continue;
        }
        run.skip(rule, reason || 'its condition does not hold');
      }
      if (!fallback) return outcome ?? unmatched;
      if (outcome !== undefined) run.skip(fallback, reason);
      return outcome ?? run.visit(fallback, value);
    },
  };
}
