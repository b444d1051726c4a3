import { passes, validate } from 'ngx-rulebook/core';
import { creditRules, mailingList, mayPayLater } from './specifications';

describe('the example of specifications', () => {
  const good = { isPreferred: true, daysOverdue: 0, credit: 1000 };
  const customers = [good, { ...good, daysOverdue: 3 }, { ...good, isPreferred: false }];

  it('filters a list', () => {
    expect(mailingList(customers)).toEqual([good]);
  });

  it('serves as a condition', () => {
    expect(customers.map((customer) => passes(creditRules, customer))).toEqual([true, false, false]);
  });

  it('becomes a rule with a message', () => {
    const messages = customers.map((customer) => validate(mayPayLater, customer).errors.map(({ message }) => message));
    expect(messages).toEqual([[], ['Please pay in advance.'], ['Please pay in advance.']]);
  });
});
