import { callMethod } from '../run/method';
import { type WallClock, readOffset } from './time-zone';

/** What date rules take: a `Date`, ISO text, or the value of a date library or a picker. */
export type Day =
  | Date
  | string
  | { toJSDate(): Date }
  | { toDate(): Date }
  | { readonly year: number; readonly month: number; readonly day: number };

/** What a value says of the calendar and the clock. Its texts sort as time does. */
export interface Reading {
  /** The first day that it covers, as `YYYY-MM-DD`. A time of day has none. */
  readonly day?: string;
  /** The last day, if it is a whole month. */
  readonly lastDay?: string;
  /** As `HH:mm:ss.sss`. A day and a month have none. */
  readonly time?: string;
  /** Milliseconds since 1970, if it is the same moment everywhere. */
  readonly instant?: number;
}

const DATE = /^(\d{4}-\d\d)(?:(-\d\d)(?:[T ]([\d:.]{5,18})(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?)?$/i;
const TIME = /^((?:[01]\d|2[0-3]):[0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?$/;

/** Reads a date in any of its forms, or gives undefined if there is no such date. */
export function readDate(value: unknown, wallClock: WallClock): Reading | undefined {
  const match = DATE.exec(toText(value) ?? '');
  if (!match) return undefined;
  // A group that took no part is undefined.
  const [, month, dayOfMonth, timeText, offset] = match as (string | undefined)[];
  const day = `${month ?? ''}${dayOfMonth ?? '-01'}`;
  if (!isDay(day)) return undefined;
  if (!dayOfMonth) return { day, lastDay: ['31', '30', '29', '28'].map((end) => day.slice(0, 8) + end).find(isDay) };
  if (!timeText) return { day };
  const time = readTime(timeText)?.time;
  if (!time) return undefined;
  if (!offset) return { day, time };

  const instant = Date.parse(`${day}T${time}Z`) - readOffset(offset);
  const [shownDay, shownTime] = wallClock(instant).split('T');
  return /^\d/.test(shownDay) ? { day: shownDay, time: shownTime, instant } : undefined;
}

/** Reads a time of day, as `<input type="time">` gives it. */
export function readTime(value: unknown): Reading | undefined {
  const match = typeof value === 'string' && TIME.exec(value);
  if (!match) return undefined;
  const [, minute, seconds = '00', fraction = ''] = match;
  return { time: `${minute}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}` };
}

/** Every form becomes ISO text, as it would on its way to a server, and so is judged alike on both sides. */
function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value !== 'object' || !value) return undefined;
  // Luxon's values have a year, a month and a day too, but are sent as instants.
  const text = callMethod(callMethod(value, 'toJSDate'), 'toJSON') ?? partsToText(value) ?? instantToText(value);
  return typeof text === 'string' ? text : undefined;
}

function partsToText({ year, month, day }: { year?: unknown; month?: unknown; day?: unknown }): string | undefined {
  const parts = [year, month, day];
  if (!parts.every((part) => typeof part === 'number')) return undefined;
  return parts.map((part, index) => String(part).padStart(index ? 2 : 4, '0')).join('-');
}

function instantToText(value: object): unknown {
  return callMethod(callMethod(value, 'toDate') ?? value, 'toJSON');
}

function isDay(day: string): boolean {
  // The parser turns the 30th of February into a day in March.
  return new Date(day).getUTCDate() === Number(day.slice(8));
}
