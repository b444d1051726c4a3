import { OwnFailure } from '../built-in/failure';
import { toNode } from '../tree/all';
import { type Evaluate, type Evaluator, RuleNode } from '../tree/node';
import { BLOCKED, type Outcome, RAN } from '../tree/outcome';
import type { Rule, RuleContext, RuleLike, RuleOptions, Unchecked } from '../tree/rule';
import { toAnswer } from './faults';

/** Says yes or no of a value, for filtering and for conditions, and carries no message. */
export interface Specification<in T> {
  /** False also when no verdict could be reached. It needs no `this`, so it can be passed to `Array.filter`. */
  readonly isSatisfiedBy: (value: T) => boolean;
  readonly and: <U = T>(other: Condition<T & U>) => Specification<T & U>;
  readonly or: <U = T>(other: Condition<T & U>) => Specification<T & U>;
  readonly not: () => Specification<T>;
  /** Makes a rule that fails once, with the given name and message, where this is not satisfied. */
  readonly toRule: (options?: RuleOptions) => Rule<T>;
}

/** A question about a value: a function, a specification, or a rule that must pass. */
export type Condition<T, P = unknown> =
  ((value: T, context: RuleContext<P>) => unknown) | Pick<Specification<T>, 'toRule'> | RuleLike<T, P>;

export function toCondition(condition: Condition<Unchecked, Unchecked>): RuleNode {
  if (typeof condition === 'function') {
    const evaluate: Evaluate = (value, run) => {
      const answer = run.call(condition, value);
      // A bare outcome, since a no is not a failure and needs no result.
      return answer && !(answer instanceof OwnFailure) ? RAN : BLOCKED;
    };
    return new RuleNode({ kind: 'condition', evaluate });
  }
  if (!(condition instanceof Object)) {
    throw new TypeError('A condition is a function, a specification or a rule. Write () => flag in place of flag.');
  }
  return toNode('toRule' in condition ? condition.toRule() : condition);
}

/** Asks a condition. An outcome that is undecided is the asking rule's own; in any other, a block means no. */
export function decide(condition: RuleNode, value: unknown, run: Evaluator): Outcome {
  const { failures, passCount, isPartial } = run;
  const mark = failures.length;
  // With its rules skipped, a missing field would make any condition hold.
  run.isPartial = false;
  const outcome = run.ask(condition, value);
  run.isPartial = isPartial;
  return toAnswer(outcome, run, mark, passCount);
}
