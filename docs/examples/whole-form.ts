import { Injectable, signal } from '@angular/core';
import { check, each, min, minLength, range, required, rules, unique, when } from 'ngx-rulebook/core';

@Injectable({ providedIn: 'root' })
export class Credit {
  readonly limit = signal(100);
}

export interface Order {
  isDelivered: boolean;
  address: { street: string; city: string };
  lines: { sku: string; qty: number; price: number }[];
}

// #region rules
export const orderRules = rules<Order>({
  address: when((_, { parent }) => parent.isDelivered, rules({ street: required(), city: [required(), minLength(2)] })),
  lines: [
    required({ message: 'Add a line.' }),
    unique('sku'),
    each(rules({ sku: required(), qty: range(1, 99), price: min(0) })),
    check(
      'credit',
      (lines, { get }) => lines.reduce((sum, { qty, price }) => sum + qty * price, 0) <= get(Credit).limit(),
      { message: 'The total is over your credit limit.' },
    ),
  ],
});
// #endregion
