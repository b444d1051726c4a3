import { type Rule, passes } from 'ngx-rulebook/core';
import { rulesOf } from 'ngx-rulebook/decorators';
import { Entity, Order, orders, save } from './decorated-class';

const id = '123e4567-e89b-12d3-a456-426614174000';

describe('the example of a decorated class', () => {
  beforeEach(() => {
    orders.clear();
  });

  it("refuses to save an order that breaks its own, its base's or its parts' rules", async () => {
    await expectAsync(save(Object.assign(new Order(), { lines: [{ qty: 0 }], isShipped: true }))).toBeRejectedWithError(
      'The value is not valid: required at id, required at address.city, min at lines.0.qty, paid at isShipped.',
    );
    expect(orders.size).toBe(0);
  });

  it('saves a valid order', async () => {
    await save(Object.assign(new Order(), { id, address: { city: 'Oslo' }, lines: [{ qty: 1 }] }));
    expect([...orders.keys()]).toEqual([id]);
  });

  it('lets the rule for the base type serve a subtype', () => {
    const rule: Rule<Order> = rulesOf(Entity);
    expect([passes(rule, new Order()), passes(rule, Object.assign(new Order(), { id }))]).toEqual([false, true]);
  });
});
