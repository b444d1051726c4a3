import { type IRuleComponent, type RuleResult, isFault } from '../report/result';
import { type Evaluate, RuleNode } from '../tree/node';
import { SKIPPED } from '../tree/outcome';
import type { Rule, RuleContext, RuleOptions } from '../tree/rule';
import { failuresOf } from './composite-rule';

/**
 * Turns a class rule into a `Rule`, so that the same class serves a form. The failure has the class rule's name and
 * message, and a composite's failing children are in its `children`.
 *
 * @example
 * fromPolicy((value: string) => new PasswordRule('password', 'Too weak.', value, true));
 */
export function fromPolicy<T = unknown, P = unknown>(
  create: (value: T, context: RuleContext<P>) => IRuleComponent,
  options?: RuleOptions,
): Rule<T, P> {
  if (typeof create !== 'function') throw new TypeError('fromPolicy takes a function: (value) => new YourRule(...).');
  const execute = (value: T, context: RuleContext<P>): RuleResult[] =>
    failuresOf(create(value, context).execute()).map(toPlain);
  const evaluate: Evaluate = (value, run, self) => {
    let outcome = SKIPPED;
    for (const failure of run.call(execute, value)) outcome |= run.fail(self, { ...failure, text: failure.message });
    return outcome || undefined;
  };
  return new RuleNode({ kind: 'fromPolicy', evaluate }, options);
}

/** A result without the class rule and its target, which have no place in a report. */
function toPlain(result: RuleResult): RuleResult {
  const { isValid, name, message, severity, isDisplayable, params, path, source, children } = result;
  return {
    ...{ isValid, name, message, severity, isDisplayable, params, path },
    ...(source && { source }),
    ...(children && { children: children.map(toPlain) }),
    ...(isFault(result) && { cause: result.cause }),
  };
}
