import {
  type Rule,
  all,
  any,
  byClass,
  byKey,
  convert,
  each,
  equals,
  firstFailure,
  firstMatch,
  fromSchema,
  lazy,
  lookup,
  minLength,
  not,
  notEquals,
  ofType,
  oneOf,
  optional,
  pattern,
  range,
  required,
  rules,
  sameAs,
  specification,
  tiers,
  toNumber,
  unique,
  url,
  walk,
  when,
} from 'ngx-rulebook/core';
import { z } from 'zod';
import { type AnyRule, failing } from '../spec-support/failures';

const kindsOf = (rule: AnyRule) => Array.from(walk(rule), ({ kind }) => kind).join(' ');

describe('walk', () => {
  it('lists each rule before its children, with its place', () => {
    const order = rules({ lines: each(minLength(2, { tags: ['draft'] })) }, failing('total'));

    expect([...walk(order)]).toEqual([
      { kind: 'rules', name: 'rules', params: {}, tags: [], path: [], depth: 0 },
      { kind: 'each', name: 'each', params: {}, tags: [], path: ['lines'], depth: 1 },
      {
        kind: 'minLength',
        name: 'minlength',
        params: { requiredLength: 2 },
        tags: ['draft'],
        path: ['lines', '*'],
        depth: 2,
      },
      { kind: 'check', name: 'total', params: {}, tags: [], path: [], depth: 1 },
    ]);
  });

  it('looks inside every composite, and lists a shared rule wherever it stands', () => {
    const rule = required();
    const composites = [
      any([rule, not(rule)]),
      optional(rule, { severity: 'Warning' }),
      when(() => true, rule, rule),
      firstMatch([[rule, rule]]),
      firstFailure([tiers([rule])]),
      convert(toNumber(), rule),
      byKey('kind', { a: rule }, rule),
      byClass([[Date, rule]], rule),
      specification(rule).toRule(),
    ];

    expect(composites.map(kindsOf)).toEqual([
      'any required not required',
      'optional required',
      'when condition required required',
      'firstMatch required required',
      'firstFailure tiers required',
      'convert required',
      'byKey required required',
      'byClass required required',
      'specification required',
    ]);
  });

  it('gives the fixed parameters of each rule', () => {
    const leaves = [range(1, () => 2), equals(1), notEquals(2), oneOf([3]), sameAs('a'), ofType('list')];
    const more = [pattern('a'), url(), unique('id'), byKey('kind', {}), lookup('a', String), fromSchema(z.any())];

    expect(Array.from(walk([...leaves, ...more]), ({ kind, params }) => [kind, params]).slice(1)).toEqual([
      ['range', { min: 1 }],
      ['equals', { expected: 1 }],
      ['notEquals', { forbidden: 2 }],
      ['oneOf', { allowed: [3] }],
      ['sameAs', { other: 'a' }],
      ['ofType', { expected: 'list' }],
      ['pattern', { requiredPattern: '^a$' }],
      ['url', { protocols: ['http', 'https'] }],
      ['unique', { key: 'id' }],
      ['byKey', { key: 'kind' }],
      ['lookup', {}],
      ['fromSchema', {}],
    ]);
  });

  it('opens a lazy rule, also at the end of a large tree', () => {
    const large = all([...Array.from({ length: 1500 }, () => not([])), lazy(required)]);

    expect(kindsOf(large)).toMatch(/not all lazy required$/);
  });

  it('ends on a recursive tree', () => {
    const folder: Rule = rules({ folders: each(lazy(() => folder)) });
    const endless = (): Rule => all([lazy(endless)]);

    expect(kindsOf(folder)).toBe('rules each lazy');
    expect([...walk(endless())].length).toBeLessThan(3000);
  });
});
