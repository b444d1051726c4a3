import { type Evaluate, RuleNode } from '../tree/node';
import { DATE, TIME, wrongType } from '../tree/problems';
import type { Nil, Rule } from '../tree/rule';
import { type Bound, type BoundOptions, computedAmong, isOrdered, toLimit } from './bound';
import { isEmpty } from './empty';
import { type Day, type Reading, readDate, readTime } from './read-date';
import { wallClockIn } from './time-zone';

/** The options of `minDate` and `maxDate`. */
export interface DateOptions extends BoundOptions {
  /** `'time'` compares the time of day too, and takes `HH:mm` text. The default is `'day'`. */
  readonly unit?: 'day' | 'time';
  /** Where an instant's day and time are taken, such as `'Europe/Berlin'`. The default is the local zone. */
  readonly timeZone?: string;
}

/**
 * Wants a date that is not before the bound.
 *
 * @example
 * minDate(() => new Date(), { timeZone: 'Europe/Berlin' });
 */
export function minDate<P = unknown>(bound: Bound<Day, P>, options?: DateOptions): Rule<Day | Nil, P> {
  return dateRule('min', bound, options);
}

/** Wants a date that is not after the bound. */
export function maxDate<P = unknown>(bound: Bound<Day, P>, options?: DateOptions): Rule<Day | Nil, P> {
  return dateRule('max', bound, options);
}

type Side = 'min' | 'max';

function dateRule(side: Side, bound: Bound<Day, never>, options: DateOptions = {}): Rule {
  const { unit = 'day', timeZone, exclusive } = options;
  const kind = `${side}Date`;
  if (!['day', 'time'].includes(unit)) throw new RangeError('The unit must be day or time.');
  const wallClock = wallClockIn(timeZone);
  const read = (value: unknown): Reading | undefined =>
    readDate(value, wallClock) ?? (unit === 'time' ? readTime(value) : undefined);

  const readBound = (given: unknown): Reading | undefined => {
    if (unit === 'day' && readTime(given)) throw new TypeError(`To compare times, give ${kind} { unit: 'time' }.`);
    const limit = read(given);
    if (!limit || (unit === 'time' && limit.time)) return limit;
    // A month is inside the allowed dates as a whole or, if it is exclusive, outside as a whole.
    const isAtEnd = side === 'max' ? !exclusive : exclusive;
    return { day: isAtEnd ? (limit.lastDay ?? limit.day) : limit.day };
  };
  const wanted = unit === 'time' ? 'a Date, or YYYY-MM-DDTHH:mm or HH:mm text' : 'a Date or YYYY-MM-DD text';
  const limitIn = toLimit(kind, bound, readBound, wanted);

  const evaluate: Evaluate = (value, run) => {
    if (isEmpty(value)) return undefined;
    const actual = read(value);
    if (!actual && unit === 'day') return wrongType(DATE);
    const limit = limitIn(run);
    if (limit?.day && !actual?.day) return wrongType(DATE);
    if (!actual || (limit && !limit.day && !actual.time)) return wrongType(TIME);
    if (!limit) return undefined;
    const [own, edge] = comparable(actual, limit);
    if (side === 'min' ? isOrdered(edge, own, exclusive) : isOrdered(own, edge, exclusive)) return undefined;
    const params = { ...paramsOf(side, limit, exclusive), actual: value };
    return { template: templateOf(side, limit, exclusive), params };
  };
  const params = paramsOf(side, readBound(bound), exclusive);
  const computed = computedAmong({ [kind]: bound, [`${side}Time`]: unit === 'time' && bound });
  return new RuleNode({ kind, params, computed, evaluate }, options);
}

/** A value and a limit in the limit's terms: days, times of day, or both. A value with no time stands for its start. */
function comparable(actual: Reading, limit: Reading): (number | string)[] {
  // When clocks go back they show an hour twice, so only instants tell which came first.
  if (actual.instant !== undefined && limit.instant !== undefined) return [actual.instant, limit.instant];
  return [actual, limit].map(({ day, time = '00:00:00.000' }) => [limit.day && day, limit.time && time].join());
}

function paramsOf(side: Side, { day, time }: Reading = {}, exclusive?: boolean): Record<string, unknown> {
  return {
    ...(day && { [`${side}Date`]: day }),
    ...(time && { [`${side}Time`]: time.slice(0, 8).replace(/:00$/, '') }),
    ...(exclusive && { exclusive }),
  };
}

function templateOf(side: Side, { day, time }: Reading, exclusive?: boolean): string {
  const direction = side === 'min' ? 'after' : 'before';
  if (!time) return `Enter a date ${exclusive ? '' : 'on or '}${direction} {${side}Date}.`;
  return `Enter a time ${exclusive ? '' : 'at or '}${direction} {${side}Time}${day ? ` on {${side}Date}` : ''}.`;
}
