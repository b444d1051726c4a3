import type { Problem } from './node';

/** A type of value, and what to tell a user who gave another. Each stands alone, so a bundle holds only those in use. */
export type Expected = readonly [name: string, message: string];

export const TEXT: Expected = ['string', 'Enter text.'];
export const NUMBER: Expected = ['number', 'Enter a number.'];
export const BOOLEAN: Expected = ['boolean', 'Choose yes or no.'];
export const DATE: Expected = ['date', 'Enter a date.'];
export const TIME: Expected = ['time', 'Enter a time.'];
export const FILE: Expected = ['file', 'Choose a file.'];
export const LIST: Expected = ['list', 'This must be a list.'];
export const OBJECT: Expected = ['object', 'This must be an object.'];

/** The problem of a value that a rule cannot judge. Its `reason` keeps `not` from turning it into a pass. */
export function wrongType([expected, template]: Expected): Problem {
  return { template, params: { reason: 'wrongType', expected } };
}
