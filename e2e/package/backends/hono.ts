import { serve } from '@hono/node-server';
import { sValidator } from '@hono/standard-validator';
import { zValidator } from '@hono/zod-validator';
import { Hono, type MiddlewareHandler } from 'hono';
import { each, min, pattern, required, rules, toStandardSchema } from 'ngx-rulebook/core';
import { once } from 'node:events';
import type { Server } from 'node:http';
import { z } from 'zod';

export const withZod = zValidator(
  'json',
  z.object({
    name: z.string('Give a name.'),
    address: z.object({ postCode: z.string().regex(/^\d+$/, 'Use digits.') }),
    lines: z.array(z.object({ qty: z.number().min(1, 'Order one or more.') })),
  }),
);

export const withRules = sValidator(
  'json',
  toStandardSchema(
    rules({
      name: required({ message: 'Give a name.' }),
      address: rules({ postCode: pattern(/^\d+$/, { message: 'Use digits.' }) }),
      lines: each(rules({ qty: min(1, { message: 'Order one or more.' }) })),
    }),
  ),
);

export async function startHono(validator: MiddlewareHandler): Promise<Server> {
  const app = new Hono().post('/orders', validator, async (c) => c.json(await c.req.json()));
  const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false });
  await once(server, 'listening');
  return server;
}
