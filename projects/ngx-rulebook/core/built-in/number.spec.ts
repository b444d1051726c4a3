import fc from 'fast-check';
import { integer, max, min, passes, range, rules, validate } from 'ngx-rulebook/core';
import { UNCHECKED, expectVerdicts, failuresOf, messagesOf } from '../spec-support/failures';

const NOT_NUMBERS = ['1,9', '12abc', 'a12', ' 1', '1 ', '1\n', '1e3', '0x10', '1.', '.', '-', 'Infinity', '１'];

describe('number rules', () => {
  it('include their bounds', () => {
    expectVerdicts(min(1), [1, 2, 1n, '1', '+1.0', Infinity], [0, 0.99, '0.99', '.55', -1n]);
    expectVerdicts(max(0), [0, -0, '-3'], [0.01, '1']);
    expectVerdicts(range(1, 3), [1, 2, 3], [0, 4]);
    expectVerdicts(range(2, 2), [2], [1, 3]);
  });

  it('leave out exclusive bounds', () => {
    expectVerdicts(min(1, { exclusive: true }), [1.1], [1]);
    expectVerdicts(max(1, { exclusive: true }), [0.9], [1]);
    expectVerdicts(range(1, 3, { exclusive: true }), [2], [1, 3]);
  });

  it('pass on empty', () => {
    expectVerdicts([min(1), max(-1), range(1, 2), integer()], [null, undefined, '', []], [0]);
  });

  it('never read half a string, and fail on what is no number', () => {
    for (const value of [...NOT_NUMBERS, NaN, true, [1], {}, new Date(0), '9'.repeat(400)]) {
      expect(messagesOf([min(1), max(1.5), integer()], value)).toEqual(Array(3).fill('Enter a number.'));
    }
  });

  it('keep every digit of a large whole number', () => {
    expectVerdicts(max(9007199254740992n), ['9007199254740992'], ['9007199254740993', 9007199254740993n]);
    expectVerdicts(min('9007199254740993'), ['9007199254740993', '90071992547409930.5'], [9007199254740992]);
  });

  it('give the bounds and the value as parameters', () => {
    const { errors } = validate([min(6), max('4'), range(1, 2, { exclusive: true })], '5');

    expect(errors.map(({ name, params }) => [name, params])).toEqual([
      ['min', { min: 6, actual: '5' }],
      ['max', { max: 4, actual: '5' }],
      ['range', { min: 1, max: 2, exclusive: true, actual: '5' }],
    ]);
  });

  it('word their messages by the bounds that hold', () => {
    const exclusive = { exclusive: true };

    expect(messagesOf([min(6), max(4), range(1, 2), range(null, 2), range(6, null)], 5)).toEqual([
      'Enter 6 or more.',
      'Enter 4 or less.',
      'Enter a number from 1 to 2.',
      'Enter 2 or less.',
      'Enter 6 or more.',
    ]);
    expect(messagesOf([min(5, exclusive), max(5, exclusive), range(1, 5, exclusive)], 5)).toEqual([
      'Enter more than 5.',
      'Enter less than 5.',
      'Enter more than 1 and less than 5.',
    ]);
  });

  it('take bounds from the context, where an empty one is no limit', () => {
    const order = rules<{ total: number; least?: number; limit?: number | string | null }>({
      total: range(
        ({ parent }) => parent.least,
        ({ parent }) => parent.limit,
      ),
    });

    expectVerdicts(
      order,
      [{ total: 5, limit: 5 }, { total: 5, limit: null }, { total: 5, limit: '' }, { total: 5 }],
      [
        { total: 5, limit: 4 },
        { total: 5, limit: 0 },
        { total: 5, least: 6 },
      ],
    );
  });

  it('block when a bound turns out to be no number', () => {
    expect(
      messagesOf(
        max(() => NaN),
        1,
      ),
    ).toEqual([UNCHECKED]);
  });

  it('refuse bounds that make no sense, and say what to change', () => {
    expect(() => range(5, 1)).toThrowError(RangeError, 'range(5, 1) allows nothing. Give the lower bound first.');
    expect(() => range(1, 1, { exclusive: true })).toThrowError(RangeError);
    expect(() => min(NaN)).toThrowError(TypeError, 'The bound of min must be a number.');
    expect(() => max('ten')).toThrowError(TypeError);
  });

  it('judge number-like text by its whole value, or not at all', () => {
    const text = fc.string({ unit: fc.constantFrom(...Array.from('0123456789..-+e, x')), minLength: 1, maxLength: 6 });

    fc.assert(
      fc.property(text, fc.integer({ min: -50, max: 500 }), (value, bound) => {
        const isPlain = !Number.isNaN(Number(value)) && !/[ex ]|\.$/.test(value);
        expect(passes(min(bound), value)).toBe(isPlain && Number(value) >= bound);
        expect(passes(max(bound), value)).toBe(isPlain && Number(value) <= bound);
        expect(passes(integer(), value)).toBe(isPlain && Number.isInteger(Number(value)));
      }),
      { seed: 2, numRuns: 500 },
    );
  });
});

describe('integer', () => {
  it('wants a whole number, however small the fraction', () => {
    expectVerdicts(integer(), [0, -3, 5n, '12', '12.000'], [1.5, Infinity, '1.5', '1.00000000000000000001']);
    expect(failuresOf(integer(), 1.5)).toEqual(['integer']);
    expect(messagesOf(integer(), 1.5)).toEqual(['Enter a whole number.']);
  });
});
