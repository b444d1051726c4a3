import {
  type RuleResult,
  each,
  email,
  integer,
  isTrue,
  maxLength,
  ofType,
  oneOf,
  pattern,
  range,
  required,
  rules,
  uuid,
  validate,
} from 'ngx-rulebook/core';
import { CURRENCIES, type Contender, type Order, POSTCODE, SKU } from './order';

const text = [required(), ofType('string'), maxLength(80)];

export const fields = {
  id: [required(), uuid()],
  name: text,
  email: [required(), email()],
  currency: [required(), oneOf(CURRENCIES)],
  discount: [required(), ofType('number'), range(0, 100)],
  acceptsTerms: isTrue(),
  address: rules({ street: text, city: text, postcode: [required(), pattern(POSTCODE)] }),
  lines: [
    required(),
    each(rules({ sku: [required(), pattern(SKU)], qty: [required(), ofType('number'), integer(), range(1, 99)] })),
  ],
} satisfies Parameters<typeof rules<Order>>[0];

const orderRules = rules<Order>(fields);

export const rulebook: Contender<RuleResult> = {
  name: 'ngx-rulebook',
  check: (order) => validate(orderRules, order).errors,
  pathOf: ({ path }) => path.join('.'),
};
