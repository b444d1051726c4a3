import { Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { RuleViolationError, toProblemDetails } from 'ngx-rulebook/core';
import { accountRoutes } from './accounts';
import { bookingRoutes } from './bookings';
import { orderRoutes } from './orders';
import { problem } from './problem';
import { subscriptionRoutes } from './subscriptions';

function upTo(kilobytes: number): MiddlewareHandler {
  return bodyLimit({
    maxSize: kilobytes * 1000,
    onError: () => problem(413, { detail: `The body is over ${kilobytes} kB.` }),
  });
}

/** The demo's API, with fresh data. Every refusal is problem details. */
export function createApi(): Hono {
  const api = new Hono();

  // A rule sees a file only once it has been received, so the size of a body needs a limit of its own.
  api.use((c, next) => upTo(c.req.path === '/api/bookings' ? 2000 : 64)(c, next));
  api.route('/api/accounts', accountRoutes());
  api.route('/api/bookings', bookingRoutes());
  api.route('/api/orders', orderRoutes());
  api.route('/api/subscriptions', subscriptionRoutes());
  api.notFound(() => problem(404, { detail: 'There is nothing at this address.' }));
  api.onError((error) => {
    if (error instanceof RuleViolationError) return problem(422, toProblemDetails(error.report));
    if (error instanceof HTTPException) return problem(error.status, { detail: error.message });
    console.error(error);
    return problem(500, {});
  });

  return api;
}
