import { INVALID } from '../report/message';
import { type Evaluator, type Problem, RuleNode, type Verdict, WAITING, answerOf, taskOf } from '../tree/node';
import { UNANSWERED } from '../tree/outcome';
import type { AsyncRuleContext, AsyncRuleOptions, Deferred, Rule, RuleContext, RuleOptions } from '../tree/rule';
import { type Failure, OwnFailure } from './failure';

/**
 * A rule of your own. It always runs, also on an empty value; wrap it in `optional` to skip that.
 *
 * @example
 * check('even', (value: number) => value % 2 === 0, { message: 'Enter an even number.' });
 */
export function check<T = unknown, P = unknown>(
  name: string,
  test: (value: T, context: RuleContext<P>) => boolean | Failure,
  options?: RuleOptions,
): Rule<T, P> {
  assertNamedFunction('check', name, test);
  return new RuleNode(
    { kind: 'check', name, evaluate: (value, run, self) => judge(run.call(test, value), run, self) },
    options,
  );
}

/**
 * A rule of your own that answers later. It runs only when the sync rules of its value pass.
 *
 * @example
 * checkAsync('emailFree', (email: string, { get, signal }) => get(Accounts).isFree(email, signal));
 */
export function checkAsync<T = unknown, P = unknown>(
  name: string,
  test: (value: T, context: AsyncRuleContext<P>) => Deferred<boolean | Failure> | boolean | Failure,
  options?: AsyncRuleOptions,
): Rule<T, P> {
  assertNamedFunction('checkAsync', name, test);
  const task = taskOf(test, options);
  return new RuleNode(
    {
      kind: 'checkAsync',
      name,
      task,
      evaluate: (value, run, self) => judge(answerOf(task, value, run), run, self),
    },
    options,
  );
}

export function assertNamedFunction(kind: string, name: unknown, fn: unknown): void {
  if (typeof name !== 'string' || !name || typeof fn !== 'function') {
    throw new TypeError(`${kind} takes a name and then a function.`);
  }
}

const FAILED: Problem = { template: INVALID };

/** Only `true` passes. Another truthy answer, such as an error message or a response, may well mean no. */
function judge(answer: unknown, run: Evaluator, rule: RuleNode): Verdict {
  if (answer === true) return undefined;
  if (answer === WAITING) return UNANSWERED;
  if (answer instanceof OwnFailure) return answer.report(run, rule);
  if (answer) throw new TypeError(`A check must answer true or false, but gave a value of type ${typeof answer}.`);
  return FAILED;
}
