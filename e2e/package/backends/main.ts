// Starts the server that is named on the command line, submits a bad order and then a good one, and prints what the form saw.
import '@angular/compiler';
import { FormBuilder } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import { expressValidator, fastify, hono, nestJs } from 'ngx-rulebook/backends';
import { startExpress } from './express';
import { startFastify } from './fastify';
import { startHono, withRules, withZod } from './hono';
import { startNest } from './nest';
import { post } from './post';

const backends = {
  NestJS: { start: () => startNest(), serverErrors: nestJs },
  'NestJS with grouped errors': { start: () => startNest({ errorFormat: 'grouped' }), serverErrors: nestJs },
  'Express with express-validator': { start: () => startExpress(), serverErrors: expressValidator },
  Fastify: { start: () => startFastify(), serverErrors: fastify },
  'Fastify with all errors': { start: () => startFastify({ allErrors: true }), serverErrors: fastify },
  'Hono with Zod': { start: () => startHono(withZod), serverErrors: hono },
  'Hono with rules, and no reader': { start: () => startHono(withRules), serverErrors: undefined },
};

const { start, serverErrors } = backends[process.argv[2]];
const server = await start();

const send = (order: { name: string }) =>
  post(`http://127.0.0.1:${server.address().port}/orders`, { ...order, name: order.name || undefined });

const fb = new FormBuilder().nonNullable;
const form = fb.group({
  name: '',
  address: fb.group({ postCode: 'none' }),
  lines: fb.array([fb.group({ qty: 2 }), fb.group({ qty: 0 })]),
});
const validation = bindRules(form, [], { serverErrors });

const first = await validation.submit(send);
const paths = ['name', 'address.postCode', 'lines.0.qty', 'lines.1.qty'];
const messages = Object.fromEntries(paths.map((path) => [path, form.getError('server', path)?.message]));
const errorCount = validation.errors().length;

form.setValue({ name: 'Spare parts', address: { postCode: '10115' }, lines: [{ qty: 2 }, { qty: 1 }] });
const second = await validation.submit(send);

console.log(JSON.stringify({ statuses: [first.status, second.status], messages, errorCount }));
server.close();
server.closeAllConnections();
