import { validate } from 'ngx-rulebook/core';
import { maxWords } from './own-rule';

describe('the example of a rule of your own', () => {
  it('passes short and empty texts, and fails long ones and other types', () => {
    const verdicts = ['one two', ' ', null, 'one two three', 7].map((value) =>
      validate(maxWords(2), value).errors.map(({ message }) => message),
    );
    expect(verdicts).toEqual([
      [],
      [],
      [],
      ['Use at most 2 words. This has 3.'],
      ['This value could not be checked. Try again.'],
    ]);
  });
});
