import { readFileSync } from 'node:fs';
import { Hono } from 'hono';
import { loadRulebook } from 'ngx-rulebook/config';
import { check, each, rules, strict, toProblemDetails, validate } from 'ngx-rulebook/core';
import type { Product } from '../rules/catalogue';
import { Credit, type Line, type Order, orderRules, totalOf } from '../rules/order';
import { checkedBody } from './checked-body';
import { problem } from './problem';

const ruleFile = readFileSync(new URL('order.rules.json', import.meta.url), 'utf8');
const sharedRules = strict(orderRules(loadRulebook(ruleFile)));

// Only the server knows the stock, so this rule is not shared. Its failures still land on the form's fields.
const stock: Record<Product, number> = { Keyboard: 500, Monitor: 500, Cable: 500, Webcam: 0 };
const stockRules = rules<Order>({
  lines: each(
    rules<Line>({
      product: check('outOfStock', (product, { parent }) => product !== '' && parent.quantity <= stock[product], {
        message: 'Not enough in stock.',
      }),
    }),
  ),
});

/** Orders, the rule file they are checked with, and the one customer's credit. */
export function orderRoutes(): Hono {
  let limit = 1000;
  let lastNumber = 1000;
  const services = new Map([[Credit, { limit: () => limit }]]);
  const routes = new Hono();

  routes.get('/rules', (c) => c.body(ruleFile, 200, { 'content-type': 'application/json' }));
  routes.get('/credit', (c) => c.json({ limit }));
  routes.post('/credit/raise', (c) => c.json({ limit: (limit += 500) }));
  routes.post('/', async (c) => {
    const order = await checkedBody(c, sharedRules, { services });
    const report = validate(stockRules, order);
    if (!report.isValid) return problem(409, toProblemDetails(report));
    return c.json({ number: ++lastNumber, total: totalOf(order.lines) }, 201);
  });

  return routes;
}
