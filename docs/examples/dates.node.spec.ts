import { validate } from 'ngx-rulebook/core';
import { meetingRules } from './dates';

describe('the example of date rules', () => {
  it('refuses an end before the start on the same day, in the form and after JSON', () => {
    const meeting = { start: new Date('2999-01-15T16:00Z'), end: new Date('2999-01-15T08:00Z') };
    for (const value of [meeting, JSON.parse(JSON.stringify(meeting)) as unknown]) {
      expect(validate(meetingRules, value).errors.map(({ message }) => message)).toEqual([
        'Enter a time after 17:00 on 2999-01-15.',
      ]);
    }
  });
});
