import { StandardSchemaV1Error, initTRPC } from '@trpc/server';
import { toStandardSchema } from 'ngx-rulebook/core';
import { forPost } from '../bodies';
import { Members } from '../shared-rules';

export const members: Members = { isFree: (email) => Promise.resolve(email !== 'taken@example.org') };

// #region recipe
const t = initTRPC.create({
  errorFormatter: ({ shape, error: { cause } }) => ({
    ...shape,
    data: { ...shape.data, issues: cause instanceof StandardSchemaV1Error ? cause.issues : undefined },
  }),
});

const member = toStandardSchema(forPost, { services: new Map([[Members, members]]) });
export const router = t.router({ addMember: t.procedure.input(member).mutation(({ input }) => input) });
// #endregion
