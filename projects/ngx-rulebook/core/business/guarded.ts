import { assertValidAsync } from '../answers/validate-async';
import type { Report } from '../report/report';
import type { RunOptions } from '../run/options';
import { toNode } from '../tree/all';
import type { Model, RuleLike } from '../tree/rule';

/**
 * Wraps an operation so that it runs only for valid input; otherwise the call rejects with a `RuleViolationError`.
 * The operation gets the report too, whose `outputs` hold what lookups have loaded.
 */
export function guarded<T, R, V extends T = Model<T>>(
  rule: RuleLike<T>,
  operation: (value: V, report: Report) => R | PromiseLike<R>,
  options?: RunOptions,
): (value: V) => Promise<R> {
  const node = toNode(rule);
  return async (value) => operation(value, await assertValidAsync(node, value, options));
}
