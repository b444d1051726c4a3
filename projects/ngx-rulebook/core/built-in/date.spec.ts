import fc from 'fast-check';
import { maxDate, minDate, ofType, passes, rules, validate } from 'ngx-rulebook/core';
import { expectVerdicts, messagesOf } from '../spec-support/failures';

describe('date rules', () => {
  it('include their day, whatever the hour', () => {
    const [morning, night] = [new Date(2024, 2, 10), new Date(2024, 2, 10, 23, 59)];

    expectVerdicts(minDate(night), [morning, '2024-03-10', '2024-10-01'], ['2024-03-09', new Date(2024, 2, 9, 23)]);
    expectVerdicts(maxDate('2024-03-10'), [night, '0999-12-31', new Date(999, 0)], ['2024-03-11']);
  });

  it('leave out an exclusive day', () => {
    expectVerdicts(minDate('2024-03-10', { exclusive: true }), ['2024-03-11'], [new Date(2024, 2, 10, 23)]);
    expectVerdicts(maxDate('2024-03-10', { exclusive: true }), ['2024-03-09'], ['2024-03-10']);
  });

  it('take every year that has four digits', () => {
    expectVerdicts(minDate('0000-01-01'), [new Date('0000-06-01'), new Date('9999-06-01')], ['+012024-03-10']);
  });

  it('pass on empty', () => {
    expectVerdicts([minDate('2024-01-01'), maxDate('2020-01-01')], [null, undefined, ''], ['2022-01-01']);
  });

  it('fail on what is no calendar day', () => {
    const texts = [
      '2023-02-29',
      '2024-13-01',
      '2024-00-10',
      '2024-3-1',
      '2024-03-10T24:00Z',
      ' 2024-03-10',
      '2024-03-10 ',
    ];

    for (const value of [...texts, new Date(NaN), new Date(10_000, 5), new Date(-1, 5), 0, ['2024-03-10']]) {
      expect(messagesOf(minDate('0001-01-01'), value)).toEqual(['Enter a date.']);
    }
  });

  it('name the day in their message and parameters', () => {
    const exclusive = { exclusive: true };
    const bounds = [minDate('2025-01-02'), maxDate(new Date(2020, 0, 2))];

    expect(
      messagesOf([bounds, minDate('2025-01-02', exclusive), maxDate('2020-01-02', exclusive)], '2022-01-01'),
    ).toEqual([
      'Enter a date on or after 2025-01-02.',
      'Enter a date on or before 2020-01-02.',
      'Enter a date after 2025-01-02.',
      'Enter a date before 2020-01-02.',
    ]);
    expect(validate(bounds, '2022-01-01').errors.map(({ name, params }) => [name, params])).toEqual([
      ['minDate', { minDate: '2025-01-02', actual: '2022-01-01' }],
      ['maxDate', { maxDate: '2020-01-02', actual: '2022-01-01' }],
    ]);
  });

  it('take a bound from another field', () => {
    const stay = rules<{ from: string; to: string }>({ to: minDate(({ parent }) => parent.from) });

    expectVerdicts(stay, [{ from: '', to: '2024-01-01' }], [{ from: '2024-01-02', to: '2024-01-01' }]);
  });

  it('keep their bound when the Date it came from is changed', () => {
    const day = new Date(2024, 0, 1);
    const rule = minDate(day);
    day.setFullYear(2030);

    expectVerdicts(rule, ['2024-01-01'], ['2023-12-31']);
  });

  it('refuse a bound that is no day', () => {
    expect(() => minDate('tomorrow')).toThrowError('The bound of minDate must be a Date or YYYY-MM-DD text.');
    expect(() => maxDate(new Date(NaN))).toThrowError(TypeError);
  });

  it('accept just the days of the calendar', () => {
    const year = fc.oneof(fc.integer({ min: 0, max: 9999 }), fc.constantFrom(0, 1900, 2000, 2024));
    const day = fc.oneof(fc.nat(33), fc.integer({ min: 28, max: 32 }));

    fc.assert(
      fc.property(year, fc.nat(13), day, (y, m, d) => {
        const isLeap = y % 4 === 0 && (y % 100 !== 0 || y % 400 === 0);
        const days = [0, 31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 0][m];
        const text = [y, m, d].map((part, index) => String(part).padStart(index ? 2 : 4, '0')).join('-');
        expect(passes(ofType('date'), text)).toBe(d >= 1 && d <= days);
      }),
      { seed: 5, numRuns: 600 },
    );
  });
});
