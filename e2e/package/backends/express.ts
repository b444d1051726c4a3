import express from 'express';
import { body, validationResult } from 'express-validator';
import { once } from 'node:events';
import type { Server } from 'node:http';

export async function startExpress(): Promise<Server> {
  const checks = [
    body('name').notEmpty(),
    body('address.postCode', 'Use digits.').isNumeric(),
    body('lines.*.qty', 'Order one or more.').isInt({ min: 1 }),
  ];
  const app = express().post('/orders', express.json(), checks, (request, response) => {
    const result = validationResult(request);
    if (result.isEmpty()) response.json(request.body);
    else response.status(400).json({ errors: result.array() });
  });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}
