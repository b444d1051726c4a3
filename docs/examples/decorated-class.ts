// #region rules
import { check, each, guarded, maxLength, min, required, uuid } from 'ngx-rulebook/core';
import { Validate, rulesOf } from 'ngx-rulebook/decorators';

export class Entity {
  @Validate([required(), uuid()]) id = '';
}

export class Address {
  @Validate([required(), maxLength(50)]) city = '';
}

export class Line {
  @Validate(min(1)) qty = 1;
}

@Validate(check('paid', (order: Order) => order.isPaid || !order.isShipped, { at: 'isShipped' }))
export class Order extends Entity {
  @Validate(rulesOf(Address)) address = new Address();
  @Validate([required(), each(rulesOf(Line))]) lines: Line[] = [];
  isPaid = false;
  isShipped = false;
}

export const orders = new Map<string, Order>();

export const save = guarded(rulesOf(Order), (order: Order) => {
  orders.set(order.id, order);
});
// #endregion
