import Fastify, { type FastifyInstance } from 'fastify';
import { toProblemDetails, validateAsync } from 'ngx-rulebook/core';
import { forPost } from '../bodies';
import { type Member, Members } from '../shared-rules';

export function createApp(members: Members): FastifyInstance {
  const app = Fastify();
  // #region recipe
  app.post<{ Body: Member }>('/members', async ({ body }, reply) => {
    const report = await validateAsync(forPost, body, { services: new Map([[Members, members]]) });
    if (!report.isValid) return reply.code(422).type('application/problem+json').send(toProblemDetails(report));
    return reply.code(201).send(body);
  });
  // #endregion
  return app;
}
