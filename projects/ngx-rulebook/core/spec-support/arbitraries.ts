import fc from 'fast-check';
import * as rb from 'ngx-rulebook/core';
import { type AnyRule, breakDown } from './failures';

/** Makes the custom rules of a generated tree, so that one tree can be built with sync or with async ones. */
export type MakeCheck = (name: string, test: (value: unknown) => boolean, options: rb.RuleOptions) => rb.Rule;

/** A tree that has yet to be built. It prints as the code that would build it. */
export interface Plan {
  build(makeCheck: MakeCheck): rb.Rule;
  toString(): string;
}

const KEYS = ['a', 'b', 'constructor'];

const LEAVES: Record<string, (options: rb.RuleOptions, makeCheck: MakeCheck) => AnyRule> = {
  required: rb.required,
  email: rb.email,
  url: rb.url,
  uuid: rb.uuid,
  integer: rb.integer,
  isTrue: rb.isTrue,
  isNil: rb.isNil,
  unique: (options) => rb.unique(options),
  uniqueBy: (options) => rb.unique('a', options),
  minLength: (options) => rb.minLength(2, { ...options, unit: 'grapheme' }),
  maxLength: (options) => rb.maxLength(2, options),
  range: (options) => rb.range(0, 5, options),
  max: (options) => rb.max<{ a: number } | undefined>(({ parent }) => parent?.a, options),
  minDate: (options) => rb.minDate('2020-01-01', options),
  pattern: (options) => rb.pattern(/a/g, options),
  oneOf: (options) => rb.oneOf([1, 'a'], options),
  equals: (options) => rb.equals(1, options),
  sameAs: (options) => rb.sameAs('a', options),
  ofType: (options) => rb.ofType('date', options),
  multipleOf: (options) => rb.multipleOf(1.5, options),
  fileType: (options) => rb.fileType('.pdf', options),
  notEquals: (options) => rb.notEquals<{ a: unknown } | undefined>(({ parent }) => parent?.a, options),
  lookup: (options) => rb.lookup('found', (value) => value, options),
  fromPolicy: (options) => rb.fromPolicy((value) => new rb.Range('policy', 'Out of range.', value, 0, 5), options),
  truthy: (options, makeCheck) => makeCheck('truthy', Boolean, options),
  text: (options, makeCheck) => makeCheck('text', (value) => typeof value === 'string', options),
  always: (options, makeCheck) => makeCheck('always', () => true, options),
  throwing: (options, makeCheck) => makeCheck('throwing', breakDown, options),
};

const COMPOSITES: Record<string, (a: rb.Rule, b: rb.Rule, options: rb.RuleOptions) => AnyRule> = {
  all: (a, b, options) => rb.all([a, b], options),
  any: (a, b, options) => rb.any([a, b], options),
  not: (a, _, options) => rb.not(a, options),
  optional: (a, _, options) => rb.optional(a, options),
  when: (a, b, options) => rb.when(a, b, undefined, options),
  firstMatch: (a, b, options) => rb.firstMatch([[a, b]], undefined, options),
  firstFailure: (a, b, options) => rb.firstFailure([a, b], options),
  fields: (a, b, options) => rb.rules({ a, b, constructor: a }, undefined, options),
  whole: (a, b, options) => rb.rules({ a }, b, options),
  each: (a, _, options) => rb.each(a, options),
  eachValue: (a, _, options) => rb.eachValue(a, options),
  strict: (a, b, options) => rb.strict(rb.rules({ a, b }), options),
  partial: (a, b, options) => rb.partial(rb.rules({ a, b }), options),
  lazy: (a, _, options) => rb.lazy(() => a, options),
  convert: (a, _, options) => rb.convert(rb.toNumber(), a, options),
  byKey: (a, b, options) => rb.byKey('a', { a }, b, options),
  byClass: (a, b, options) => rb.byClass([[Array, a]], b, options),
  specification: (a, b, options) => rb.specification(a).or(b).toRule(options),
};

const options = fc.oneof(
  fc.constant({}),
  fc.constantFrom<rb.RuleOptions[]>(
    { severity: 'Warning' },
    { message: 'No: {actual}.' },
    { message: 'Hm.', severity: 'Information' },
    { at: 'b', isDisplayable: false },
    { priority: -1, source: 'plan' },
    { tags: ['draft'] },
  ),
);

const leafNames = fc.oneof(fc.constantFrom(...Object.keys(LEAVES)), fc.constantFrom('truthy', 'text', 'always'));

// Generated trees take values of any type, which is what they are for.
export const plans = fc.letrec<{ plan: Plan }>((tie) => ({
  plan: fc.oneof(
    { maxDepth: 4 },
    fc.tuple(leafNames, options).map(([name, given]): Plan => ({
      build: (makeCheck) => LEAVES[name](given, makeCheck) as rb.Rule,
      toString: () => `${name}(${JSON.stringify(given)})`,
    })),
    {
      weight: 4,
      arbitrary: fc
        .tuple(fc.constantFrom(...Object.keys(COMPOSITES)), tie('plan'), tie('plan'), options)
        .map(([name, a, b, given]): Plan => ({
          build: (makeCheck) => COMPOSITES[name](a.build(makeCheck), b.build(makeCheck), given) as rb.Rule,
          toString: () => `${name}(${String(a)}, ${String(b)}, ${JSON.stringify(given)})`,
        })),
    },
  ),
})).plan;

function nestedIn(leaf: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...KEYS), tie('value'), { noNullPrototype: true }),
    ),
  })).value;
}

const ordinary = fc.constantFrom(null, undefined, '', ' ', 'a', 'abc', '3', 'a@b', '2024-01-01', 0, 1, 9, 1.5, true);

/** Lists long enough for a run that can wait to take them in blocks. */
export const longLists = fc.array(nestedIn(ordinary), { minLength: 17, maxLength: 40 });

/** Data such as a request could hold, with the field names that generated trees look at. */
export const records = nestedIn(ordinary);

function oddities(): unknown[] {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const traps = new Proxy({}, { get: () => breakDown });
  const ring: Record<string, unknown> = {};
  ring['a'] = ring['b'] = ring;
  return [
    revoked.proxy,
    new Proxy({}, traps),
    new Proxy([], traps),
    ring,
    Symbol('odd'),
    Object.create(null),
    Object.create(Date.prototype),
    Object.create(Set.prototype),
    Object.defineProperty({}, 'a', { get: breakDown }),
    { toString: breakDown, valueOf: breakDown },
    { then: breakDown },
    new Array(3),
    new Date(NaN),
    breakDown,
    NaN,
    10n ** 30n,
  ];
}

const ODDITIES = oddities();

/** Stands for an oddity while fast-check handles it, because fast-check looks into the values that it makes. */
class Odd {
  constructor(readonly index: number) {}
}

function withOddities(value: unknown): unknown {
  if (value instanceof Odd) return ODDITIES[value.index];
  if (Array.isArray(value)) return value.map(withOddities);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, withOddities(field)]));
}

/** Makers of any value at all. */
export const hostileValues = nestedIn(
  fc.oneof(
    ordinary,
    fc.nat(ODDITIES.length - 1).map((index) => new Odd(index)),
    fc.anything({ maxDepth: 1, withBoxedValues: true, withMap: true, withSet: true, withTypedArray: true }),
  ),
).map((value) => Object.assign(() => withOddities(value), { toString: () => fc.stringify(value) }));
