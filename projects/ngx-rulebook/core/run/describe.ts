import { INVALID, fill } from '../report/message';
import { ownWords } from '../report/own-words';
import { type RuleResult, isFault } from '../report/result';
import type { Severity } from '../report/severity';
import { type Evaluator, type Problem, type RuleNode, withAt } from '../tree/node';

/** The part of a rule that shapes its results. */
export type Reporter = Pick<RuleNode, 'name' | 'options'>;

/** Makes the result of a failed rule, at the run's current place. */
export function describeFailure(rule: Reporter, problem: Problem, severity: Severity, run: Evaluator): RuleResult {
  const { options } = rule;
  const { params = {}, children } = problem;
  const result: RuleResult = {
    isValid: false,
    name: options.name ?? problem.name ?? rule.name,
    message: problem.text ?? INVALID,
    severity,
    isDisplayable: options.isDisplayable ?? problem.isDisplayable ?? true,
    params,
    path: withAt(run.path, options.at ?? problem.path),
  };
  const source = options.source ?? problem.source;
  if (source) result.source = source;
  if (children && options.isDisplayable !== false) result.children = children;
  if (isFault(problem)) return { ...result, cause: problem.cause };

  const { message } = options;
  if (message ?? problem.text) ownWords.add(params);
  const template = typeof message === 'string' ? message : problem.template;
  if (template !== undefined) result.message = fill(template, params);
  if (typeof message === 'function') return { ...result, message: run.call(message, result) };
  if (template !== undefined && template !== result.message) result.template = template;
  return result;
}
