import { readFileSync } from 'node:fs';
import { validate } from 'ngx-rulebook/core';
import { feedbackRules } from './named-rule-sets';

describe('the example of named rule sets', () => {
  it('picks sets by decorator and by field name, and exempts a field', () => {
    const rule = feedbackRules(readFileSync(new URL('named-rule-sets.xml', import.meta.url)));
    const { errors } = validate(rule, { email: 'x', comment: '<b>', browser: '<b>' });
    expect(errors.map(({ path, name }) => [...path, name])).toEqual([
      ['comment', 'pattern'],
      ['email', 'email'],
    ]);
  });
});
