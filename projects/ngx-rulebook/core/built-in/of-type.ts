import { RuleNode } from '../tree/node';
import { BOOLEAN, DATE, type Expected, LIST, NUMBER, TEXT } from '../tree/problems';
import type { Rule, RuleOptions } from '../tree/rule';
import type { Span } from '../tree/span';
import { readDate } from './read-date';
import { wallClockIn } from './time-zone';

type TypeName = Parameters<typeof ofType>[0];

const TYPES: Record<TypeName, [Expected, test: (value: unknown) => boolean, span?: Partial<Span>]> = {
  string: [TEXT, (value) => typeof value === 'string', { above: NaN }],
  number: [NUMBER, (value) => Number.isFinite(value), { longest: 0 }],
  boolean: [BOOLEAN, (value) => typeof value === 'boolean'],
  date: [DATE, (value) => readDate(value, wallClockIn(undefined)) !== undefined],
  list: [LIST, (value) => Array.isArray(value)],
};

/**
 * Passes only this type, `null` and `undefined`. A server needs it, because a request can hold anything.
 * A number is finite, and a date is whatever `minDate` takes.
 */
export function ofType(type: 'string' | 'number' | 'boolean' | 'date' | 'list', options?: RuleOptions): Rule {
  if (!Object.hasOwn(TYPES, type)) throw new TypeError(`ofType takes one of ${Object.keys(TYPES).join(', ')}.`);
  const [[expected, template], test, span] = TYPES[type];
  const evaluate: RuleNode['evaluate'] = (value) =>
    value == null || test(value) ? undefined : { template, params: { expected } };
  return new RuleNode({ kind: 'ofType', params: { expected }, span, evaluate }, options);
}
