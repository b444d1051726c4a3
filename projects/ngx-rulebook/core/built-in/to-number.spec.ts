import fc from 'fast-check';
import { convert, max, toInteger, toNumber, validate } from 'ngx-rulebook/core';
import { messagesOf } from '../spec-support/failures';

const LOCALES = ['en', 'de', 'de-CH', 'fr', 'es', 'sv', 'en-IN', 'ar-EG', 'fa', 'he', 'bn'];

describe('toNumber', () => {
  const german = toNumber({ locale: 'de' });

  it('reads what people type in their locale', () => {
    expect(['1.234,5', '1234,5', ' -0,5 ', ',5', '+12'].map(german)).toEqual([1234.5, 1234.5, -0.5, 0.5, 12]);
    expect(['1 234,5', '1\u00A0234,5', '1\u202F234,5'].map(toNumber({ locale: 'fr' }))).toEqual(Array(3).fill(1234.5));
    expect(["1'234.5", '1’234.5'].map(toNumber({ locale: 'de-CH' }))).toEqual([1234.5, 1234.5]);
    expect(toNumber({ locale: 'en-IN' })('12,34,567')).toBe(1234567);
  });

  it('reads the digits of every script, whatever the locale', () => {
    expect(toNumber({ locale: 'ar' })('١٢٣')).toBe(123);
    expect(toNumber({ locale: 'ar' })('١٬٢٣٤٫٥')).toBe(1234.5);
    expect(toNumber({ locale: 'ja' })('－１，２３４．５')).toBe(-1234.5);
    for (const numberingSystem of ['arab', 'arabext', 'deva', 'beng', 'thai', 'mymr', 'fullwide', 'mathmono', 'adlm']) {
      const digits = new Intl.NumberFormat(`en-u-nu-${numberingSystem}`, { useGrouping: false }).format(1234567890);
      expect([toNumber()(digits), german(digits)])
        .withContext(digits)
        .toEqual([1234567890, 1234567890]);
    }
    expect(['2²', '½', 'Ⅳ', '①'].map(german)).toEqual(Array(4).fill(undefined));
  });

  it('is told from toInteger by a parameter', () => {
    const { errors } = validate([convert(toNumber(), []), convert(toInteger(), [])], 'x');

    expect(errors.map(({ params }) => params['parser'])).toEqual(['toNumber', 'toInteger']);
  });

  it('refuses separators that stand where the locale puts none', () => {
    const misplaced = ['1.5', '0.123', '1.23,4', '1234.567', '1,2,3', '1_234', '1 234', '12abc', '', '-', '1,'];

    expect(misplaced.filter((text) => german(text) !== undefined)).toEqual([]);
    expect(toNumber({ locale: 'fr' })('1.5')).toBeUndefined();
  });

  it('makes 1,9 too large for 1.5 in German, and not unreadable', () => {
    expect(messagesOf(convert(german, max(1.5)), '1,9')).toEqual(['Enter 1.5 or less.']);
    expect(messagesOf(convert(toNumber(), max(1.5)), '1,9')).toEqual(['Enter a number.']);
  });

  it('applies a locale to text only', () => {
    expect([14.44, 7n].map(german)).toEqual([14.44, 7]);
  });

  it('gives nothing for what a double cannot hold, or is no number', () => {
    const unreadable = ['9007199254740993', 2n ** 64n, '0'.repeat(501), NaN, true, ['1']];

    expect(unreadable.filter((value) => german(value) !== undefined)).toEqual([]);
  });

  it('refuses a locale that is not known', () => {
    expect(() => toNumber({ locale: 'zz' })).toThrowError(RangeError, 'The locale zz is not known.');
  });

  it('reads back whatever a locale prints', () => {
    for (const locale of LOCALES) {
      const [format, parse] = [new Intl.NumberFormat(locale), toNumber({ locale })];
      fc.assert(
        fc.property(fc.integer(), (thousandths) => {
          expect(parse(format.format(thousandths / 1000)))
            .withContext(locale)
            .toBe(thousandths / 1000);
        }),
        { seed: 3, numRuns: 40 },
      );
    }
  });

  it('never drops a digit or moves the decimal mark of text that it accepts', () => {
    const text = fc.string({ unit: fc.constantFrom(...Array.from('0112345999..,,- e')), maxLength: 9 });

    fc.assert(
      fc.property(text, (typed) => {
        expect([undefined, Number(typed.replaceAll('.', '').replace(',', '.'))]).toContain(german(typed));
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});

describe('toInteger', () => {
  it('reads whole numbers only', () => {
    expect(['1.234', '12,0', '1,5', 'x', 3, 2 ** 53].map(toInteger({ locale: 'de' }))).toEqual([
      1234,
      12,
      undefined,
      undefined,
      3,
      undefined,
    ]);
    expect(messagesOf(convert(toInteger(), []), '1.5')).toEqual(['Enter a whole number.']);
  });

  it('does not round a tiny fraction away', () => {
    expect(toInteger()('1.00000000000000000001')).toBeUndefined();
    expect(toInteger({ locale: 'de' })('1,00000000000000000001')).toBeUndefined();
  });
});
