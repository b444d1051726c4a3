import fc from 'fast-check';
import { maxLength, minLength, rules, validate } from 'ngx-rulebook/core';
import { expectVerdicts, failuresOf, messagesOf } from '../spec-support/failures';

const FAMILY = '👨‍👩‍👧‍👦';

describe('length rules', () => {
  it('include their bound, on text, lists and sets', () => {
    expectVerdicts(minLength(2), ['ab', 'abc', [1, 2], new Set([1, 2])], ['a', [1], new Set([1])]);
    expectVerdicts(maxLength(2), ['a', 'ab', [1, 2]], ['abc', [1, 2, 3], new Set([1, 2, 3])]);
  });

  it('leave out an exclusive bound', () => {
    expectVerdicts(minLength(2, { exclusive: true }), ['abc'], ['ab']);
    expectVerdicts(maxLength(2, { exclusive: true }), ['a'], ['ab']);
  });

  it('pass on empty', () => {
    expectVerdicts([minLength(2), maxLength(0, { exclusive: true })], [null, undefined, '', [], new Set()], ['ab']);
  });

  it('fail on a value that has no length', () => {
    expectVerdicts(maxLength(5), [], [1, 0, true, { length: 1 }, Symbol()]);
    expect(validate(minLength(0), 1).errors[0].params).toEqual({ reason: 'wrongType', expected: 'string' });
  });

  it("use Angular's names and parameters", () => {
    expect(failuresOf([minLength(4), maxLength(2)], 'abc')).toEqual(['minlength', 'maxlength']);
    expect(validate(minLength(4), 'abc').errors[0].params).toEqual({ requiredLength: 4, actualLength: 3 });
  });

  it('say in their parameters that they counted a list, or left the bound out', () => {
    expect(validate(minLength(1, { exclusive: true }), [1]).errors[0].params).toEqual({
      requiredLength: 1,
      actualLength: 1,
      isList: true,
      exclusive: true,
    });
  });

  it('take a bound from a function, which may give none', () => {
    const party = rules<{ seats?: number; guests: string[] }>({ guests: maxLength(({ parent }) => parent.seats) });
    const guests = ['a', 'b'];

    expect([2, 1, 0, undefined, ''].map((seats) => messagesOf(party, { seats, guests }).join())).toEqual([
      '',
      'Enter at most 1 item.',
      'Enter at most 0 items.',
      '',
      '',
    ]);
    expect(String(validate(party, { seats: -1, guests }).errors[0].cause)).toContain('maxLength takes a whole number');
    expect(messagesOf(party, { guests: 5 })).toEqual(['Enter text.']);
  });

  it('speak of characters or items, in the right number', () => {
    expect(messagesOf([minLength(3), maxLength(1)], 'ab')).toEqual([
      'Enter at least 3 characters.',
      'Enter at most 1 character.',
    ]);
    expect(messagesOf([minLength(2, { exclusive: true }), maxLength(1, { exclusive: true })], [1, 2])).toEqual([
      'Enter more than 2 items.',
      'Enter fewer than 1 item.',
    ]);
  });

  it('count five emoji as ten, as HTML does, unless told to count code points', () => {
    expectVerdicts(maxLength(5), [], ['😀'.repeat(5)]);
    expectVerdicts(maxLength(5, { unit: 'codePoint' }), ['😀'.repeat(5)], ['😀'.repeat(6), '\uFFFF'.repeat(6)]);
  });

  it('count a joined family as one only in graphemes', () => {
    expectVerdicts(maxLength(1), [], [FAMILY]);
    expectVerdicts(maxLength(1, { unit: 'codePoint' }), [], [FAMILY]);
    expectVerdicts(maxLength(1, { unit: 'grapheme' }), [FAMILY, 'e' + '\u0301'.repeat(100)], [FAMILY + 'a']);
  });

  it('count as the platform does, wherever the pieces fall', () => {
    const marks = ['\u0301', '\u0301'.repeat(13), '\u200D', '🏽', '\uD83D', '\uDE00'];
    const unit = fc.constantFrom('a', '\r', '\n', '😀', '🇩', '🇪', 'ᄀ', 'ᅡ', FAMILY, ...marks);
    const lengthOf = (text: string, unit: 'codePoint' | 'grapheme') =>
      validate(maxLength(0, { unit }), text).errors[0].params['actualLength'];

    fc.assert(
      fc.property(fc.string({ unit, minLength: 1, maxLength: 40, size: 'max' }), (text) => {
        expect(lengthOf(text, 'codePoint')).toBe(Array.from(text).length);
        expect(lengthOf(text, 'grapheme')).toBe([...new Intl.Segmenter().segment(text)].length);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('stop counting graphemes well past the bound', () => {
    const { errors } = validate(maxLength(5, { unit: 'grapheme' }), 'a'.repeat(5000));

    expect(errors[0].params['actualLength']).toBe(1005);
  });

  it('refuse a bound that is not a whole number from 0 up', () => {
    for (const bound of [-1, 1.5, NaN, Infinity, '3' as never]) {
      expect(() => minLength(bound)).toThrowError(RangeError, /minLength takes a whole number/);
    }
  });

  it('refuse a unit that they do not know, rather than count in another', () => {
    expect(() => maxLength(1, { unit: 'graphemes' as never })).toThrowError(/utf16, codePoint or grapheme/);
  });
});
