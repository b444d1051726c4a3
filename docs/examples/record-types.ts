import { type Rule, assertValid, byKey, passes, range, required, rules, validate } from 'ngx-rulebook/core';

// #region rules
export interface Reading {
  kind: string;
  [channel: string]: string | number;
}

/** Ten kinds of meter, each with two rules for each of its ten channels. */
function meterRules(limit: number): Rule<Reading> {
  const channels = Array.from({ length: 10 }, (_, n) => [`channel${n}`, [required(), range(0, limit)]] as const);
  return rules(Object.fromEntries(channels));
}
const byMeter = Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`meter${n}`, meterRules(100 * (n + 1))]));

export const readingRules = byKey('kind', byMeter); // an unknown kind fails
export const lenientRules = byKey('kind', byMeter, []); // an unknown kind passes

export const verdict = (reading: Reading): boolean => passes(readingRules, reading);
export const reasons = (reading: Reading): string[] => validate(readingRules, reading).errors.map((e) => e.message);

export function counts(reading: Reading): [passed: number, failed: number] {
  const { passCount, failCount } = validate(readingRules, reading);
  return [passCount, failCount];
}

export function accept(reading: Reading): void {
  assertValid(readingRules, reading); // throws a RuleViolationError
}
// #endregion
