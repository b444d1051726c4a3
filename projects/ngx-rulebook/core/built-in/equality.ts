import { NO_FIELDS, readField } from '../run/position';
import { RuleNode } from '../tree/node';
import type { Rule, RuleContext, RuleOptions } from '../tree/rule';
import { isEmpty } from './empty';

/** Strict equality, with dates compared by instant. */
export function isSame(a: unknown, b: unknown): boolean {
  return a instanceof Date && b instanceof Date ? a.getTime() === b.getTime() : a === b;
}

/** Wants exactly this value. Dates are compared by instant. */
export function equals(expected: unknown, options?: RuleOptions): Rule {
  const template = 'This must be {expected}.';
  const evaluate: RuleNode['evaluate'] = (value) =>
    isSame(value, expected) ? undefined : { template, params: { expected } };
  return new RuleNode({ kind: 'equals', params: { expected }, evaluate }, options);
}

/** Wants anything but this value. Dates are compared by instant. */
export function notEquals(forbidden: unknown, options?: RuleOptions): Rule {
  // The message does not name the forbidden value, since that is also the checked one.
  const template = 'Choose a different value.';
  const evaluate: RuleNode['evaluate'] = (value) =>
    isSame(value, forbidden) ? { template, params: { forbidden } } : undefined;
  return new RuleNode({ kind: 'notEquals', params: { forbidden }, evaluate }, options);
}

/** Wants one of these values. An empty value passes. */
export function oneOf(values: readonly unknown[], options?: RuleOptions): Rule {
  if (!Array.isArray(values)) throw new TypeError('oneOf takes a list of values. Put them in square brackets.');
  const allowed = Object.freeze(Array.from<unknown>(values));
  const known = new Set(allowed.filter((value) => isSame(value, value)));
  const isAllowed = (value: unknown): boolean =>
    known.has(value) || isEmpty(value) || (value instanceof Date && allowed.some((other) => isSame(value, other)));
  const evaluate: RuleNode['evaluate'] = (value) =>
    isAllowed(value) ? undefined : { template: 'Choose one of the allowed values.', params: { allowed } };
  return new RuleNode({ kind: 'oneOf', params: { allowed }, evaluate }, options);
}

/** The names of a type's fields, or any name where the type is not known. */
export type FieldName<T> = unknown extends T ? string : keyof NonNullable<T> & string;

/** Wants the same value as another field of the same object. */
export function sameAs<P = unknown>(key: NoInfer<FieldName<P>>, options?: RuleOptions): Rule<unknown, P> {
  const other: string = key;
  const matchesSibling = (value: unknown, { parent }: RuleContext<object | undefined>): boolean =>
    isSame(value, readField(parent ?? NO_FIELDS, other));
  const evaluate: RuleNode['evaluate'] = (value, run) =>
    run.call(matchesSibling, value) ? undefined : { template: 'The values do not match.', params: { other } };
  return new RuleNode({ kind: 'sameAs', params: { other }, evaluate }, options);
}
