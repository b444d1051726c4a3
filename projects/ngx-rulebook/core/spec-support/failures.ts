import { type Rule, type RuleResult, type RunOptions, check, validate } from 'ngx-rulebook/core';

export type AnyRule = Parameters<typeof validate>[0];

/** A report's failures as `name`, or `name@path` beneath the root. */
export function listed({ failures }: { readonly failures: readonly RuleResult[] }): string[] {
  return failures.map(({ name, path }) => (path.length ? `${name}@${path.join('.')}` : name));
}

export function failuresOf(rule: AnyRule, value: unknown, options?: RunOptions): string[] {
  return listed(validate(rule, value, options));
}

export function messagesOf(rule: AnyRule, value: unknown): string[] {
  return validate(rule, value).failures.map(({ message }) => message);
}

/** Expects a rule to pass the first values and to block the others. */
export function expectVerdicts(rule: AnyRule, valid: unknown[], invalid: unknown[]): void {
  expect(valid.filter((value) => !validate(rule, value).isValid))
    .withContext('wrongly blocked')
    .toEqual([]);
  expect(invalid.filter((value) => validate(rule, value).isValid))
    .withContext('wrongly passed')
    .toEqual([]);
}

export const UNCHECKED = 'This value could not be checked. Try again.';
export const INVALID = 'This value is not valid.';

export const breakdown = new Error('The database is down.');

export function breakDown(): never {
  throw breakdown;
}

export const passing = (name = 'passing', options?: Parameters<typeof check>[2]): Rule =>
  check(name, () => true, options);
export const failing = (name = 'failing', options?: Parameters<typeof check>[2]): Rule =>
  check(name, () => false, options);
export const throwing = (name = 'throwing', options?: Parameters<typeof check>[2]): Rule =>
  check(name, breakDown, options);
export const warning = (name = 'warning'): Rule => failing(name, { severity: 'Warning' });
