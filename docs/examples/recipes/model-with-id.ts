import { all, min, required, rules, uuid } from 'ngx-rulebook/core';

// #region recipe
export interface Product {
  id: string;
  name: string;
  price: number;
}

/** For the form, and for a POST. */
export const draftRules = rules<Omit<Product, 'id'>>({ name: required(), price: [required(), min(0)] });

/** For a stored product. */
export const productRules = all<Product>([draftRules, rules({ id: [required(), uuid()] })]);
// #endregion
