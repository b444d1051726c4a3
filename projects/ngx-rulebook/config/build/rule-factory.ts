import type { AsyncRuleOptions, ɵAnyRule } from 'ngx-rulebook/core';

/**
 * Makes one of the application's own rules for a rule file. It must pass `options` on to the rule that it makes.
 *
 * @example
 * const startsWith: RuleFactory = (options, params) => {
 *   const prefix = params.string('prefix');
 *   return optional(check('startsWith', (value: string) => value.startsWith(prefix), options));
 * };
 */
export type RuleFactory = (options: AsyncRuleOptions, params: RuleParams) => ɵAnyRule;

/**
 * The parameters that a file gives a rule. Asking for one that is missing or of another type is a mistake in the file,
 * and so is one that the factory has not asked for by the time it returns.
 */
export interface RuleParams {
  /** Whether the file gives this parameter. Ask this first for an optional one. */
  has(name: string): boolean;
  /** Text that is not empty. */
  string(name: string): string;
  number(name: string): number;
  boolean(name: string): boolean;
  /** A list of texts, which an XML attribute separates by spaces. */
  strings(name: string): string[];
  /** A list of numbers. */
  numbers(name: string): number[];
}
