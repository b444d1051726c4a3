import fc from 'fast-check';
import { multipleOf, passes, validate } from 'ngx-rulebook/core';
import { expectVerdicts, messagesOf } from '../spec-support/failures';

describe('multipleOf', () => {
  it('is exact for decimals', () => {
    expectVerdicts(
      multipleOf(0.01),
      [19.99, -0.07, 0, '19.990', '.5', '+3', 5n, 1e21],
      [19.991, 0.1 + 0.2, 1e-7, '1.00000000000000000001', Infinity],
    );
  });

  it('reads numbers that print with an exponent, and those too large for a double', () => {
    expectVerdicts(multipleOf(2.5e-7), [5e-7, 1], [3e-7, 2.5e-8]);
    expectVerdicts(multipleOf(3), [3e21, '9007199254740993'], [1e21, '9007199254740992']);
  });

  it('agrees with whole-number arithmetic at any scale', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -9999, max: 9999 }),
        fc.integer({ min: 1, max: 12 }),
        fc.integer({ min: -12, max: 24 }),
        (units, step, power) => {
          expect(passes(multipleOf(Number(`${step}e${power}`)), Number(`${units}e${power}`))).toBe(units % step === 0);
        },
      ),
      { seed: 14, numRuns: 500 },
    );
  });

  it('passes on empty, and names its step or the type that it wants', () => {
    expectVerdicts(multipleOf(5), [null, undefined, ''], []);
    expect(validate(multipleOf(5), 7).errors[0].params).toEqual({ step: 5, actual: 7 });
    expect([7, NaN, '1e1'].flatMap((value) => messagesOf(multipleOf(5), value))).toEqual([
      'Enter a multiple of 5.',
      'Enter a number.',
      'Enter a number.',
    ]);
  });

  it('refuses a step that is not above zero', () => {
    for (const step of [0, -1, NaN, Infinity, 'five']) expect(() => multipleOf(step)).toThrowError(/a step above 0/);
  });
});
