import { convert, matchOutcome, range, required, toInteger, validate } from 'ngx-rulebook/core';

// #region rules
const seatRules = convert(toInteger(), [required(), range(1, 8)], { name: 'notANumber' });

export function reply(text: string): string {
  return matchOutcome(validate(seatRules, text), {
    valid: () => 'Your table is booked.',
    byRule: {
      required: () => 'For how many?',
      notANumber: () => 'Please answer in digits.',
      range: ({ params }) => `A table seats 1 to ${String(params['max'])}.`,
    },
    otherwise: ({ message }) => message,
  });
}
// #endregion
