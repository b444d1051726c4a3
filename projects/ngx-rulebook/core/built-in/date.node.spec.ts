import { maxDate, minDate } from 'ngx-rulebook/core';
import { expectVerdicts } from '../spec-support/failures';

/** Each zone with its distance from UTC on 1 January 2024, in the minutes that `getTimezoneOffset` gives. */
const ZONES = {
  UTC: 0,
  'America/Los_Angeles': 480,
  'America/Sao_Paulo': 180,
  'Asia/Kathmandu': -345,
  'Pacific/Kiritimati': -840,
  'Pacific/Pago_Pago': 660,
};

/** An ordinary day, a leap day, a new year, and days when Los Angeles and São Paulo changed their clocks. */
const DAYS = ['2024-06-15', '2024-02-29', '2025-01-01', '2024-03-10', '2018-11-04'];

describe('date rules, in each time zone,', () => {
  const original = process.env['TZ'];

  afterEach(() => {
    if (original === undefined) delete process.env['TZ'];
    else process.env['TZ'] = original;
  });

  for (const [zone, offset] of Object.entries(ZONES)) {
    it(`compare calendar days in ${zone}`, () => {
      process.env['TZ'] = zone;
      expect(new Date(2024, 0, 1).getTimezoneOffset()).toBe(offset);

      for (const day of DAYS) {
        const [first, last] = [new Date(`${day}T00:00`), new Date(`${day}T23:59:59.999`)];
        const outside = [new Date(first.getTime() - 1), new Date(last.getTime() + 1)];
        for (const bound of [day, first, last]) {
          expectVerdicts([minDate(bound), maxDate(bound)], [day, first, last], outside);
        }
      }
    });
  }
});
