import type { Rulebook } from 'ngx-rulebook/config';
import {
  type Rule,
  Severity,
  check,
  each,
  integer,
  max,
  ofType,
  oneOf,
  range,
  required,
  rules,
  unique,
  when,
} from 'ngx-rulebook/core';
import { type Product, prices, products } from './catalogue';

export interface Address {
  street: string;
  postcode: string;
  city: string;
}

export interface Line {
  product: Product | '';
  quantity: number;
}

export interface Order {
  shipping: Address;
  billElsewhere: boolean;
  billing: Address;
  lines: Line[];
}

/** The customer's credit. In the browser `limit` is a signal, so the rule that reads it reruns when it changes. */
export abstract class Credit {
  abstract readonly limit: () => number;
}

/** The price of these lines, in euros. */
export function totalOf(lines: readonly Line[]): number {
  return lines.reduce((total, { product, quantity }) => total + (product ? prices[product] * quantity : 0), 0);
}

const lineRules = rules<Line>({
  product: [required({ name: 'productChosen', message: 'Choose a product.' }), oneOf(products)],
  quantity: [
    required(),
    ofType('number'),
    integer(),
    range(1, 99),
    max(20, { name: 'bulk', severity: Severity.Warning, message: 'More than {max} take a week longer.' }),
  ],
});

/** The rules of an order. Those of its addresses come from a rule file, which the API serves. */
export function orderRules(book: Rulebook): Rule<Order> {
  const addressRules = book.get('address');

  return rules<Order>({
    shipping: addressRules,
    billElsewhere: ofType('boolean'),
    billing: when((_, { parent }) => parent.billElsewhere, addressRules),
    lines: [
      required({ name: 'hasLines', message: 'Add at least one line.' }),
      each(lineRules),
      unique('product', { message: 'This product is listed twice.' }),
      check('withinCredit', (lines, { get }) => totalOf(lines) <= get(Credit).limit(), {
        message: 'The total is over your credit limit.',
      }),
    ],
  });
}
