// Starts the manual's server that is named on the command line, and prints what a form saw of three submits.
import 'reflect-metadata';
import '@angular/compiler';
import { FormBuilder } from '@angular/forms';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { createTRPCClient, httpBatchLink } from '@trpc/client';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { bindRules } from 'ngx-rulebook';
import { once } from 'node:events';
import { createApp } from '../../../docs/examples/servers/fastify';
import { MembersController } from '../../../docs/examples/servers/nest';
import { members, router } from '../../../docs/examples/servers/trpc';
import { addMember } from '../../../docs/examples/servers/trpc-client';
import { Members } from '../../../docs/examples/shared-rules';
import { post } from './post';

@Module({ controllers: [MembersController], providers: [{ provide: Members, useValue: members }] })
class Club {}

const recipes = {
  NestJS: {
    start: async () => (await NestFactory.create(Club, { logger: ['error'] })).listen(0, '127.0.0.1'),
    send: post,
  },
  Fastify: {
    async start() {
      const app = createApp(members);
      await app.listen({ port: 0, host: '127.0.0.1' });
      return app.server;
    },
    send: post,
  },
  tRPC: {
    async start() {
      const server = createHTTPServer({ router, basePath: '/members/' }).listen(0, '127.0.0.1');
      await once(server, 'listening');
      return server;
    },
    send: (url: string, member) => addMember(createTRPCClient({ links: [httpBatchLink({ url })] }), member),
  },
};

const { start, send } = recipes[process.argv[2]];
const server = await start();
const url = `http://127.0.0.1:${server.address().port}/members`;

// With no rules of its own, so that every verdict is the server's.
const form = new FormBuilder().nonNullable.group({ name: '', email: 'taken@example.org' });
const validation = bindRules(form, []);

async function submit(extra = {}) {
  const result = await validation.submit((member) => send(url, { ...member, ...extra }));
  return { ...result, errors: validation.errors().map(({ path, message }) => [path.join('.'), message]) };
}

const bad = await submit();
form.setValue({ name: 'reader', email: 'free@example.org' });
const withUnknownField = await submit({ isAdmin: true });
const good = await submit();

console.log(JSON.stringify({ bad, withUnknownField: withUnknownField.status, good }));
server.close();
server.closeAllConnections();
