import { check, firstFailure, formatTrace, isTrue, min, rules, validate, when } from 'ngx-rulebook/core';

export interface Sale {
  customer: { isActive: boolean; age: number };
  order: { qty: number };
  product: { isRestricted: boolean; stock: number; price: number };
}

// #region rules
const saleRules = firstFailure<Sale>([
  rules<Sale>({ customer: rules({ isActive: isTrue() }) }),
  when(({ product }) => product.isRestricted, rules<Sale>({ customer: rules({ age: min(18) }) }, { name: 'adult' })),
  check('inStock', ({ order, product }) => order.qty <= product.stock),
  check('withinLimit', ({ order, product }) => order.qty * product.price <= 1000),
]);

export const explain = (sale: Sale): string => formatTrace(validate(saleRules, sale, { trace: true }));
// #endregion
