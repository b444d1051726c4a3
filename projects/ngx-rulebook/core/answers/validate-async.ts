import type { Report } from '../report/report';
import type { RunOptions } from '../run/options';
import { throwIfInvalid, validate } from '../run/validate';
import { toNode } from '../tree/all';
import type { AnyRule } from '../tree/rule';
import { holdsAsync } from '../tree/search';
import { AsyncRun } from './async-run';

/** Checks a value against any tree, async rules included. It rejects only when it is aborted. */
export async function validateAsync(rule: AnyRule, value: unknown, options: RunOptions = {}): Promise<Report> {
  const node = toNode(rule);
  if (holdsAsync(node) === false) return validate(node, value, options);
  return await new AsyncRun(node, value, options).finish(options.signal);
}

/** Like {@link validateAsync}, but rejects with a `RuleViolationError` if anything blocks. */
export async function assertValidAsync(rule: AnyRule, value: unknown, options?: RunOptions): Promise<Report> {
  return throwIfInvalid(await validateAsync(rule, value, options));
}
