import type { Report } from './report';
import { type RuleResult, isFault } from './result';

/** One handler for each way that a run can end. */
export interface OutcomeHandlers<R> {
  valid: (report: Report) => R;
  /** Handlers by the name of the first blocking failure. */
  byRule?: Readonly<Record<string, (failure: RuleResult, report: Report) => R>>;
  /** Takes any other failure, and that of a rule which gave no verdict. */
  otherwise: (failure: RuleResult, report: Report) => R;
}

/**
 * Calls the one handler that fits a report, in place of a ladder of conditionals.
 *
 * @example
 * matchOutcome(report, { valid: save, byRule: { required: askAgain }, otherwise: refuse });
 */
export function matchOutcome<R>(report: Report, { valid, byRule = {}, otherwise }: OutcomeHandlers<R>): R {
  if (report.isValid) return valid(report);
  // A run that stopped at maxFailures is invalid even if all that it met were warnings.
  const failure = report.errors[0] ?? report.failures[0];
  const isHandled = report.errors.length > 0 && !isFault(failure) && Object.hasOwn(byRule, failure.name);
  return (isHandled ? byRule[failure.name] : otherwise)(failure, report);
}
