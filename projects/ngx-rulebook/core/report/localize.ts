import { fill } from './message';
import type { Params } from './result';

/** Fills a template with a result's parameters, writing numbers and dates as the locale does. */
export function localize(template: string, params: Params, locale: string): string {
  const format = (param: unknown, name: string): string => {
    if (typeof param === 'number' || typeof param === 'bigint') {
      // A whole number may be a year, a postcode or a room, which a thousands separator would garble.
      return param.toLocaleString(locale, { maximumFractionDigits: 20, useGrouping: Number(param) % 1 !== 0 });
    }
    if (Array.isArray(param)) return param.map((item) => format(item, name)).join(', ');
    // Date rules give their bounds as `YYYY-MM-DD`. With a time added, that is read as a local day.
    const date =
      typeof param === 'string' && /^m(in|ax)Date$/.test(name) && param.length === 10
        ? new Date(`${param}T12:00`)
        : param;
    if (!(date instanceof Date)) return String(param);
    return date.toLocaleString(locale, /^m(in|ax)Time$/.test(name) ? { timeStyle: 'short' } : { dateStyle: 'medium' });
  };
  return fill(template, params, format);
}
