import { setOutput } from '../run/set-output';
import { type Evaluate, type Evaluator, RuleNode, WAITING, answerOf, taskOf } from '../tree/node';
import { UNANSWERED } from '../tree/outcome';
import type { AsyncRuleContext, AsyncRuleOptions, Deferred, Rule, RuleContext, RuleOptions } from '../tree/rule';
import { assertNamedFunction } from './check';
import { OwnFailure } from './failure';

/**
 * Finds something for a value, and fails on `null`, `undefined` or a `failure`. What it found is in
 * `context.outputs[name]` for later rules, and in `report.outputs[name]` for the caller.
 */
export function lookup<T = unknown, P = unknown>(
  name: string,
  find: (value: T, context: RuleContext<P>) => unknown,
  options?: RuleOptions,
): Rule<T, P> {
  assertNamedFunction('lookup', name, find);
  const evaluate = keep(name, (value, run) => run.call(find, value));
  return new RuleNode({ kind: 'lookup', name, evaluate }, options);
}

/** Like {@link lookup}, for something that is found later. A rule that reads the output waits for it. */
export function lookupAsync<T = unknown, P = unknown>(
  name: string,
  find: (value: T, context: AsyncRuleContext<P>) => Deferred<unknown>,
  options?: AsyncRuleOptions,
): Rule<T, P> {
  assertNamedFunction('lookupAsync', name, find);
  const task = taskOf(find, options);
  const evaluate = keep(name, (value, run) => answerOf(task, value, run));
  return new RuleNode({ kind: 'lookupAsync', name, task, evaluate }, options);
}

function keep(name: string, find: (value: unknown, run: Evaluator) => unknown): Evaluate {
  return (value, run, self) => {
    // First, so that an earlier row's output does not outlive a lookup that throws.
    setOutput(run, name, undefined);
    const found = find(value, run);
    if (found instanceof OwnFailure) return found.report(run, self);
    setOutput(run, name, found);
    if (found === WAITING) return UNANSWERED;
    return found == null ? { template: 'Nothing was found for this value.' } : undefined;
  };
}
