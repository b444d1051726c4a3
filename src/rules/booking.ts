import {
  Severity,
  all,
  convert,
  fileType,
  max,
  maxFileSize,
  maxLength,
  minDate,
  ofType,
  oneOf,
  pattern,
  range,
  required,
  rules,
  toInteger,
  when,
} from 'ngx-rulebook/core';

export interface Booking {
  name: string;
  day: string;
  guests: string;
  /** A multipart body carries only text, and leaves out a box that is not ticked. */
  callBack: boolean | 'true';
  phone: string;
  seatingPlan: File | null;
}

/** What the file input offers, and what the rules take. */
export const seatingPlanTypes = '.pdf, image/*';

/** The one rule that reads two fields. A PATCH may send either alone, so the API also runs it on the changed booking. */
export const callBackRules = rules<Booking>({ phone: when((_, { parent }) => parent.callBack, required()) });

export const bookingRules = all([
  rules<Booking>({
    name: [required(), ofType('string'), maxLength(40)],
    // Today is the restaurant's day, wherever the guest and the server are.
    day: [required(), minDate(() => new Date(), { timeZone: 'Europe/Berlin' })],
    guests: [
      required(),
      convert(toInteger(), [
        range(1, 20),
        max(8, {
          name: 'largeParty',
          severity: Severity.Warning,
          message: 'More than {max} guests sit at two tables.',
        }),
      ]),
    ],
    callBack: oneOf([true, false, 'true']),
    phone: pattern(/^\+?[\d ]{6,20}$/, { name: 'phone', message: 'Use 6 to 20 digits.' }),
    seatingPlan: [fileType(seatingPlanTypes), maxFileSize(1_000_000)],
  }),
  callBackRules,
]);
