import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { toProblemDetails, toStandardSchema, validateAsync } from 'ngx-rulebook/core';
import { type Member, Members, memberRules } from './shared-rules';

export function createApp(members: Members): Hono {
  // #region problem-details
  const app = new Hono();
  const services = new Map([[Members, members]]);

  app.post('/members', async (c) => {
    const body = await c.req.json<unknown>().catch(() => undefined);
    if (body === undefined) return c.text('The body is not JSON.', 400);
    const report = await validateAsync(memberRules, body, { services });
    if (!report.isValid) return c.json(toProblemDetails(report), 422, { 'Content-Type': 'application/problem+json' });
    return c.body(null, 201);
  });
  // #endregion

  // #region standard-schema
  app.post('/greetings', sValidator('json', toStandardSchema<Member>(memberRules, { services })), (c) =>
    c.text(`Hello, ${c.req.valid('json').name}.`),
  );
  // #endregion
  return app;
}
