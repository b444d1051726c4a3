/** Gives what clocks show at an instant, as `YYYY-MM-DDTHH:mm:ss.sss`. Outside the years 0 to 9999 it has a sign. */
export type WallClock = (instant: number) => string;

/** The clocks of a time zone, by default the local one. */
export function wallClockIn(timeZone: string | undefined): WallClock {
  const offsetAt = timeZone === undefined ? localOffsetAt : offsetReader(timeZone);
  return (instant) => new Date(instant + offsetAt(instant)).toISOString().slice(0, -1);
}

/** Works from the date's parts, because `getTimezoneOffset` drops the seconds that old offsets have. */
function localOffsetAt(instant: number): number {
  const date = new Date(instant);
  const shown = new Date(0);
  shown.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return shown.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()) - instant;
}

function offsetReader(timeZone: string): (instant: number) => number {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch (cause) {
    const advice = "Use an IANA name, such as 'Europe/Berlin' or 'UTC'.";
    throw new RangeError(`The time zone "${timeZone}" is not known. ${advice}`, { cause });
  }
  return (instant) => readOffset(format.format(instant).split('GMT')[1]);
}

/** The milliseconds of an offset such as `+05:45`, `-0800` or `Z`. */
export function readOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d\d/g) ?? []).map(Number);
  return (/^[-\u2212]/.test(text) ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}
