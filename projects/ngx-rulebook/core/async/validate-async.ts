import type { Report } from '../report/report';
import type { RunOptions } from '../run/options';
import { throwIfInvalid, validate } from '../run/validate';
import { toNode } from '../tree/all';
import type { AnyRule } from '../tree/rule';
import { holdsAsync } from '../tree/search';
import { finish } from './finish';
import { ResumableRun } from './resumable-run';
import { Slot } from './slot';

/** Checks a value against any tree, async rules included. It rejects only when it is aborted. */
export async function validateAsync(rule: AnyRule, value: unknown, options?: RunOptions): Promise<Report> {
  const node = toNode(rule);
  if (holdsAsync(node) === false) return validate(node, value, options);
  return finish(new ResumableRun(node, new Slot(value), options), options);
}

/** Like {@link validateAsync}, but rejects with a `RuleViolationError` if anything blocks. */
export async function assertValidAsync(rule: AnyRule, value: unknown, options?: RunOptions): Promise<Report> {
  return throwIfInvalid(await validateAsync(rule, value, options));
}
