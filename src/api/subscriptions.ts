import { Hono } from 'hono';
import { check, rules, strict, tiers } from 'ngx-rulebook/core';
import { type Subscription, subscriptionRules } from '../rules/subscription';
import { checkedBody } from './checked-body';

/** Only the server knows where its vans go. */
const served = check('served', (postcode: string) => !postcode.startsWith('9'), {
  message: 'We do not deliver to this postcode.',
});

const newSubscriptionRules = strict(
  tiers<Subscription>([subscriptionRules, rules({ delivery: rules({ address: rules({ postcode: served }) }) })]),
);

/** Takes a subscription to a vegetable box. */
export function subscriptionRoutes(): Hono {
  let count = 0;
  const routes = new Hono();
  routes.post('/', async (c) => {
    await checkedBody(c, newSubscriptionRules);
    return c.json({ number: ++count }, 201);
  });
  return routes;
}
