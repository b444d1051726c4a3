import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { RuleViolationError, toProblemDetails } from 'ngx-rulebook/core';
import { accountRoutes } from './accounts';
import { orderRoutes } from './orders';
import { problem } from './problem';

const maxKilobytes = 64;

/** The demo's API, with fresh data. Every refusal is problem details. */
export function createApi(): Hono {
  const api = new Hono();

  api.use(
    bodyLimit({
      maxSize: maxKilobytes * 1000,
      onError: () => problem(413, { detail: `The body is over ${maxKilobytes} kB.` }),
    }),
  );
  api.route('/api/accounts', accountRoutes());
  api.route('/api/orders', orderRoutes());
  api.notFound(() => problem(404, { detail: 'There is nothing at this address.' }));
  api.onError((error) => {
    if (error instanceof RuleViolationError) return problem(422, toProblemDetails(error.report));
    if (error instanceof HTTPException) return problem(error.status, { detail: error.message });
    console.error(error);
    return problem(500, {});
  });

  return api;
}
