import { validate } from 'ngx-rulebook/core';
import { multipleOf } from './own-rule';

describe('the example of a rule of your own', () => {
  it('passes multiples and empty values, and fails other numbers and other types', () => {
    const verdicts = [10, null, 7, '10'].map((value) =>
      validate(multipleOf(5), value).errors.map(({ message }) => message),
    );
    expect(verdicts).toEqual([[], [], ['Enter a multiple of 5.'], ['Enter a multiple of 5.']]);
  });
});
