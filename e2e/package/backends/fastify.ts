import Fastify from 'fastify';
import type { Server } from 'node:http';

const order = {
  type: 'object',
  required: ['name'],
  properties: {
    address: { type: 'object', properties: { postCode: { type: 'string', pattern: '^[0-9]+$' } } },
    lines: { type: 'array', items: { type: 'object', properties: { qty: { type: 'number', minimum: 1 } } } },
  },
};

export async function startFastify(customOptions: { allErrors?: boolean } = {}): Promise<Server> {
  const app = Fastify({ ajv: { customOptions } });
  app.post('/orders', { schema: { body: order } }, (request) => request.body);
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}
