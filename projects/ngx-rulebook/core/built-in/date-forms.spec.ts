import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import moment from 'moment';
import { maxDate, minDate, ofType, required, rules, validate } from 'ngx-rulebook/core';
import { expectVerdicts, messagesOf } from '../spec-support/failures';

/** A day of June 2026, at nine in the morning where it has a time, in every form. */
function formsOf(day: number) {
  const date = new Date(2026, 5, day, 9);
  return [
    date,
    date.toJSON(),
    `2026-06-${day}`,
    `2026-06-${day}T09:00`,
    `2026-06-${day} 09:00:00.123456`,
    DateTime.fromJSDate(date),
    DateTime.fromJSDate(date).toJSON() ?? '',
    moment(date),
    dayjs(date),
    { year: 2026, month: 6, day },
  ];
}

describe('date rules, on what inputs and pickers give,', () => {
  it('judge every form by its day, against a bound in every form', () => {
    for (const bound of formsOf(15)) {
      expectVerdicts([minDate(bound), maxDate(bound), ofType('date')], formsOf(15), [...formsOf(14), ...formsOf(16)]);
    }
  });

  it('take a month for its first day', () => {
    expectVerdicts(minDate('2026-06-01'), ['2026-06', '2026-07'], ['2026-05']);
    expectVerdicts(minDate('2026-06-02'), ['2026-07'], ['2026-06']);
  });

  it('take a month that is a bound as a whole, and name its edge', () => {
    const exclusive = { exclusive: true };
    expectVerdicts(
      [minDate('2024-02'), maxDate('2024-02')],
      ['2024-02', '2024-02-01', '2024-02-29'],
      ['2024-01-31', '2024-03'],
    );
    expect(messagesOf([minDate('2024-02', exclusive), maxDate('2024-02', exclusive)], '2024-02-10')).toEqual([
      'Enter a date after 2024-02-29.',
      'Enter a date before 2024-02-01.',
    ]);
  });

  it('read the parts of a calendar date, and not the instant that it would give here', () => {
    const calendarDate = { year: 2026, month: 6, day: 15, toDate: () => new Date(0) };
    expectVerdicts(minDate('2026-06-15'), [calendarDate], []);
  });

  const invalid = [new Date(NaN), DateTime.fromISO('2026-02-30'), moment.invalid(), dayjs('junk')];

  it('fail an impossible date, in any form, as not a date', () => {
    const impossible = [
      ...['2026-13', '2026-00', '2026-02-30T09:00', '2026-02-30T09:00Z', '2026-06-15T09:60', '2026-06-15T9:00'],
      ...['2026-06-15T09:00+24:00', '2026-06-15T', '2026-06T09:00', '2026-W24', '09:00', '15.06.2026'],
      ...[
        { year: 2026, month: 2, day: 30 },
        { year: 2026, month: 0, day: 1 },
        { year: 2026, month: 6, day: 1.5 },
      ],
      ...[{ year: '2026', month: '06', day: '15' }, { year: 2026, month: 6 }, { toDate: '2026-06-15' }],
    ];
    for (const value of [...invalid, ...impossible]) {
      expect(messagesOf([minDate('2000-01-01'), ofType('date')], value))
        .withContext(JSON.stringify(value))
        .toEqual(['Enter a date.', 'Enter a date.']);
    }
  });

  it('leave an invalid date failing required, as the null that a server gets does', () => {
    expectVerdicts(required(), formsOf(15), invalid);
  });
});

describe('date rules with a time zone', () => {
  it("take an instant's day there, in the zones furthest from UTC", () => {
    const edges = {
      'Pacific/Kiritimati': ['2026-06-14T09:59:59.999Z', '2026-06-14T10:00Z'],
      'Etc/GMT+12': ['2026-06-15T11:59:59.999Z', '2026-06-15T12:00Z'],
      'Asia/Kathmandu': ['2026-06-14T10:14-0800', '2026-06-15T00:00+05:45'],
      UTC: ['2026-06-15T01:59+02', '2026-06-15t00:00z'],
    };
    for (const [timeZone, [before, first]] of Object.entries(edges)) {
      expectVerdicts(minDate('2026-06-15', { timeZone }), [first, '2026-06-15T00:00', '2026-06-15'], [before]);
    }
  });

  it('follow days of 23 and of 25 hours', () => {
    const on = (day: string) => [minDate, maxDate].map((rule) => rule(day, { timeZone: 'Europe/Berlin' }));
    expectVerdicts(
      on('2026-03-29'),
      ['2026-03-28T23:00Z', '2026-03-29T21:59Z'],
      ['2026-03-28T22:59Z', '2026-03-29T22:00Z'],
    );
    expectVerdicts(
      on('2026-10-25'),
      ['2026-10-24T22:00Z', '2026-10-25T22:59Z'],
      ['2026-10-24T21:59Z', '2026-10-25T23:00Z'],
    );
  });

  it('refuse an unknown zone when they are built', () => {
    for (const timeZone of ['Berlin', '']) {
      expect(() => minDate(null, { timeZone })).toThrowError(RangeError, /is not known\. Use an IANA name/);
    }
  });
});

describe("date rules with unit: 'time'", () => {
  const unit = 'time';
  const event = rules<{ start: Date | string; end: Date | string }>({
    end: minDate(({ parent }) => parent.start, { unit }),
  });

  it('refuse an end at 09:00 against a start at 17:00 of the same day', () => {
    for (const at of [
      (hour: string) => `2026-06-15T${hour}:00`,
      (hour: string) => `${hour}:00`,
      (hour: string) => new Date(2026, 5, 15, Number(hour)),
    ]) {
      const [early, late] = [at('09'), at('17')];
      expectVerdicts(
        event,
        [
          { start: early, end: late },
          { start: late, end: late },
        ],
        [{ start: late, end: early }],
      );
    }
  });

  it('tell apart the two passes of an hour that the clocks show twice', () => {
    const firstHalfPastTwo = minDate('2026-10-25T02:30+02:00', { unit, timeZone: 'Europe/Berlin' });
    expectVerdicts(
      firstHalfPastTwo,
      ['2026-10-25T02:15+01:00', '2026-10-25T02:30'],
      ['2026-10-25T02:15+02:00', '2026-10-25T02:15'],
    );
  });

  it('compare the time of day of any date with a bound that is only a time', () => {
    const closing = maxDate('17:00', { unit, timeZone: 'Asia/Tokyo' });
    expectVerdicts(
      closing,
      ['17:00:00', '2030-01-01T17:00', '2026-06-15T08:00Z'],
      ['17:00:00.001', '2026-06-15T08:01Z'],
    );
  });

  it('take a day for its start, and a day that is a bound as a whole', () => {
    expectVerdicts(minDate('2026-06-15T00:01', { unit }), ['2026-06-16'], ['2026-06-15']);
    expectVerdicts(maxDate('2026-06-15', { unit }), ['2026-06-15T23:59'], ['2026-06-16T00:00']);
  });

  it('ask for the part that a value lacks', () => {
    const ask = (bound: string, value: string) => messagesOf(minDate(bound, { unit }), value).join();
    expect([ask('09:00', '2026-06-15'), ask('09:00', '25:00'), ask('', 'noon')]).toEqual(
      Array(3).fill('Enter a time.'),
    );
    expect([ask('2026-06-15T09:00', '10:00'), ask('2026-06-15', '2026-02-30T09:00')]).toEqual(
      Array(2).fill('Enter a date.'),
    );
  });

  it('give the day and the time of the bound as parameters of their own', () => {
    const actual = '2026-06-15T12:00';
    const bounds = [minDate('2026-06-15T17:00', { unit }), maxDate('09:00:30', { unit, exclusive: true })];
    expect(validate(bounds, actual).errors.map(({ message, params }) => [message, params])).toEqual([
      ['Enter a time at or after 17:00 on 2026-06-15.', { minDate: '2026-06-15', minTime: '17:00', actual }],
      ['Enter a time before 09:00:30.', { maxTime: '09:00:30', exclusive: true, actual }],
    ]);
  });

  it('are asked for by a bound that is a time, and are the only other unit', () => {
    expect(() => minDate('09:00')).toThrowError("To compare times, give minDate { unit: 'time' }.");
    expect(() => minDate('9 am', { unit })).toThrowError(/HH:mm/);
    expect(() => minDate(null, { unit: 'hour' as never })).toThrowError('The unit must be day or time.');
  });
});
