import { max, rules, specification, when } from 'ngx-rulebook/core';

export interface Customer {
  isPreferred: boolean;
  daysOverdue: number;
  credit: number;
}

// #region rules
const preferred = specification((customer: Customer) => customer.isPreferred);
const overdue = specification((customer: Customer) => customer.daysOverdue > 0);
const trusted = preferred.and(overdue.not());

export const mailingList = (customers: Customer[]): Customer[] => customers.filter(trusted.isSatisfiedBy);

export const creditRules = when(trusted, rules<Customer>({ credit: max(5000) }), rules<Customer>({ credit: max(500) }));

export const mayPayLater = trusted.toRule({ name: 'trusted', message: 'Please pay in advance.' });
// #endregion
