import {
  Severity,
  convert,
  max,
  maxLength,
  minDate,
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
  callBack: boolean;
  phone: string;
}

export const bookingRules = rules<Booking>({
  name: [required(), maxLength(40)],
  day: [required(), minDate(() => new Date())],
  guests: [
    required(),
    convert(toInteger(), [
      range(1, 20),
      max(8, { name: 'largeParty', severity: Severity.Warning, message: 'More than {max} guests sit at two tables.' }),
    ]),
  ],
  phone: [
    when((_, { parent }) => parent.callBack, required()),
    pattern(/^\+?[\d ]{6,20}$/, { name: 'phone', message: 'Use 6 to 20 digits.' }),
  ],
});
