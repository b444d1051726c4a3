import { check, checkAsync, min, pattern, required, rules, tiers } from 'ngx-rulebook/core';

// #region rules
export interface Booking {
  room: string;
  adults: number;
  children: number;
}

export abstract class Rooms {
  abstract isFree(room: string): Promise<boolean>;
}

export const bookingRules = tiers<Booking>([
  rules<Booking>({ room: [required(), pattern('\\d{3}')], adults: [required(), min(1)] }),
  check('capacity', ({ adults, children }) => adults + children <= 4, { message: 'A room sleeps four.' }),
  checkAsync('roomFree', ({ room }, { get }) => get(Rooms).isFree(room), { message: 'It is taken.', at: 'room' }),
]);
// #endregion
