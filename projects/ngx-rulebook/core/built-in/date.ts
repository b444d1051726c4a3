import type { Nil, Rule } from '../tree/rule';
import type { Bound, BoundOptions } from './bound';
import { type Scale, comparison } from './comparison';

/** What date rules take: a `Date`, which stands for its day in the local time zone, or `YYYY-MM-DD` text. */
export type Day = Date | string;

/** Gives a day as `YYYY-MM-DD`, which sorts as the calendar does, or undefined if there is no such day. */
export function readDay(value: unknown): string | undefined {
  if (value instanceof Date) {
    const year = value.getFullYear();
    const pad = (part: number, length: number): string => String(part).padStart(length, '0');
    const isWritable = year >= 0 && year <= 9999;
    return isWritable ? `${pad(year, 4)}-${pad(value.getMonth() + 1, 2)}-${pad(value.getDate(), 2)}` : undefined;
  }
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return undefined;
  // The parser turns the 30th of February into a day in March.
  return new Date(value).getUTCDate() === Number(value.slice(8)) ? value : undefined;
}

const DAYS: Scale<string> = { type: 'date', wanted: 'a Date or YYYY-MM-DD text', read: readDay };

/** Wants a calendar day that is not before the bound. */
export function minDate<P = unknown>(bound: Bound<Day, P>, options?: BoundOptions): Rule<Day | Nil, P> {
  const template = `Enter a date ${options?.exclusive ? '' : 'on or '}after {minDate}.`;
  return comparison('minDate', DAYS, { lower: { param: 'minDate', bound, template } }, options);
}

/** Wants a calendar day that is not after the bound. */
export function maxDate<P = unknown>(bound: Bound<Day, P>, options?: BoundOptions): Rule<Day | Nil, P> {
  const template = `Enter a date ${options?.exclusive ? '' : 'on or '}before {maxDate}.`;
  return comparison('maxDate', DAYS, { upper: { param: 'maxDate', bound, template } }, options);
}
