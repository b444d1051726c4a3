import fc from 'fast-check';
import { integer, max, maxDate, maxLength, min, minLength, ofType, range, required, validate } from 'ngx-rulebook/core';
import { type AnyRule, failing } from '../spec-support/failures';

const small = fc.nat(3);
const options = fc.record({ exclusive: fc.boolean(), unit: fc.constantFrom(undefined, 'grapheme' as const) });
const bound = fc.oneof(
  small,
  small.map(String),
  fc.constantFrom(null, () => 2, 1.5, 2n ** 53n + 1n),
);

const limits = fc.oneof<fc.Arbitrary<AnyRule>[]>(
  fc.constantFrom<AnyRule[]>(required(), integer(), maxDate('2020-01-01'), failing()),
  fc.constantFrom('string', 'number', 'list').map((type) => ofType(type)),
  fc.tuple(fc.constantFrom(minLength, maxLength), small, options).map(([make, ...args]) => make(...args)),
  fc.tuple(fc.constantFrom(min, max), bound, options).map(([make, ...args]) => make(...args)),
  fc.tuple(small, options).map(([low, given]) => range(low, low + 2, given)),
);

const values = fc.oneof(
  fc.integer({ min: -2, max: 12 }).map((halves) => halves / 2),
  fc.string({ unit: fc.constantFrom('a', '1', ' ', '\u00A0', '\u0301'), maxLength: 4 }),
  fc.constantFrom(NaN, Infinity, -Infinity, 2 ** 53, 2n, null, true, [], ['a']),
);

describe('a list of rules', () => {
  it('gives the failures and the passes that its rules give one by one', () => {
    fc.assert(
      fc.property(fc.array(limits, { maxLength: 3 }), values, (list, value) => {
        const { failures, passCount } = validate(list, value);
        const apart = list.map((rule) => validate(rule, value));

        expect(failures).toEqual(apart.flatMap((report) => report.failures));
        expect(passCount).toBe(apart.filter((report) => report.passCount).length);
      }),
      { seed: 10, numRuns: 3000 },
    );
  });
});
