import { RuleNode } from '../tree/node';
import { type TypeName, notOfType } from '../tree/problems';
import type { Rule, RuleOptions } from '../tree/rule';
import type { Span } from '../tree/span';
import { readDate } from './read-date';
import { wallClockIn } from './time-zone';

const TESTS = {
  string: (value: unknown): boolean => typeof value === 'string',
  number: (value: unknown): boolean => Number.isFinite(value),
  boolean: (value: unknown): boolean => typeof value === 'boolean',
  date: (value: unknown): boolean => readDate(value, wallClockIn(undefined)) !== undefined,
  list: (value: unknown): boolean => Array.isArray(value),
};

const SPANS: Partial<Record<TypeName, Partial<Span>>> = { string: { above: NaN }, number: { longest: 0 } };

/**
 * Passes only this type, `null` and `undefined`. A server needs it, because a request can hold anything.
 * A number is finite, and a date is whatever `minDate` takes.
 */
export function ofType(type: 'string' | 'number' | 'boolean' | 'date' | 'list', options?: RuleOptions): Rule {
  if (!Object.hasOwn(TESTS, type)) throw new TypeError(`ofType takes one of ${Object.keys(TESTS).join(', ')}.`);
  const test = TESTS[type];
  const evaluate: RuleNode['evaluate'] = (value) => (value == null || test(value) ? undefined : notOfType(type));
  return new RuleNode({ kind: 'ofType', params: { expected: type }, span: SPANS[type], evaluate }, options);
}
