import type { Report } from '../report/report';
import { RuleViolationError } from '../report/rule-violation-error';
import { toNode } from '../tree/all';
import { ASYNC_IN_SYNC, type RuleNode } from '../tree/node';
import { BLOCKED, EAGER, QUIET } from '../tree/outcome';
import type { AnyRule } from '../tree/rule';
import { holdsAsync } from '../tree/search';
import type { RunOptions } from './options';
import { Run } from './run';

/** Checks a value and reports every failure. It throws for a tree that holds an async rule. */
export function validate(rule: AnyRule, value: unknown, options?: RunOptions): Report {
  const run = new Run(value, options);
  run.visit(toSyncNode(rule), value);
  return run.report();
}

/** Gives only the verdict, and stops as soon as it is known. */
export function passes(rule: AnyRule, value: unknown, options?: RunOptions): boolean {
  return !(new Run(value, options, EAGER | QUIET).visit(toSyncNode(rule), value) & BLOCKED);
}

/** Like {@link validate}, but throws a `RuleViolationError` if anything blocks. */
export function assertValid(rule: AnyRule, value: unknown, options?: RunOptions): Report {
  return throwIfInvalid(validate(rule, value, options));
}

export function throwIfInvalid(report: Report): Report {
  if (!report.isValid) throw new RuleViolationError(report);
  return report;
}

function toSyncNode(rule: AnyRule): RuleNode {
  const node = toNode(rule);
  if (holdsAsync(node)) throw new Error(ASYNC_IN_SYNC);
  return node;
}
