import { type Rule, type RuleOptions, check, optional } from 'ngx-rulebook/core';

/** Wants a multiple of a step. An empty value passes. */
export function multipleOf(step: number, options?: RuleOptions): Rule<number | null | undefined> {
  const isMultiple = (value: unknown): boolean => typeof value === 'number' && value % step === 0;
  return optional(check('multipleOf', isMultiple, { message: `Enter a multiple of ${step}.`, ...options }), {
    priority: options?.priority,
  });
}
