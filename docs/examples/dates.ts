import { minDate, required, rules } from 'ngx-rulebook/core';

export interface Meeting {
  start: Date | string;
  end: Date | string;
}

// #region rules
const timeZone = 'Europe/Berlin';

export const meetingRules = rules<Meeting>({
  start: [required(), minDate(() => new Date(), { timeZone })],
  end: [required(), minDate(({ parent }) => parent.start, { unit: 'time', exclusive: true, timeZone })],
});
// #endregion
