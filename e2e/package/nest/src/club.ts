import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { MembersController } from './servers/nest';
import { Members } from './shared-rules';

const members: Members = { isFree: (email) => Promise.resolve(email !== 'taken@example.org') };

@Module({ controllers: [MembersController], providers: [{ provide: Members, useValue: members }] })
class Club {}

/** Starts the manual's NestJS recipe, posts one body, and gives the status and the rules that refused it. */
export async function answerTo(member: object): Promise<string> {
  const app = await NestFactory.create(Club, { logger: ['error'] });
  await app.listen(0, '127.0.0.1');
  const response = await fetch(`${await app.getUrl()}/members`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(member),
  });
  const { errors = [] } = (await response.json()) as { errors?: { rule: string }[] };
  await app.close();
  return [response.status, ...errors.map(({ rule }) => rule)].join(' ');
}
