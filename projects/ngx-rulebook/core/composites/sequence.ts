import { branchesOf, toNodes } from '../tree/all';
import { group } from '../tree/composite';
import { HELD_BACK } from '../tree/node';
import { BLOCKED, PENDING, RAN, SKIPPED } from '../tree/outcome';
import type { AnyRule, Rule, RuleLike, RuleOptions } from '../tree/rule';

/** Runs the rules in turn, and stops at the first that blocks. */
export function firstFailure<T = unknown, P = unknown>(
  rules: readonly RuleLike<T, P>[],
  options?: RuleOptions,
): Rule<T, P> {
  return sequence('firstFailure', rules, options);
}

/**
 * Runs all of a tier, and goes on to the next only if nothing blocks.
 *
 * @example
 * tiers([[required(), email()], checkAsync('known', isInDatabase)]);
 */
export function tiers<T = unknown, P = unknown>(levels: readonly RuleLike<T, P>[], options?: RuleOptions): Rule<T, P> {
  return sequence('tiers', levels, options);
}

function sequence(kind: string, rules: readonly AnyRule[], options: RuleOptions | undefined): Rule {
  const steps = toNodes(rules);
  return group(
    {
      kind,
      branches: branchesOf(steps),
      evaluate(value, run) {
        let outcome = steps.length ? SKIPPED : RAN;
        for (let index = 0; index < steps.length; index++) {
          if (outcome & (BLOCKED | PENDING)) run.skip(steps[index], HELD_BACK);
          else outcome |= run.visit(steps[index], value);
        }
        return outcome;
      },
    },
    options,
  );
}
