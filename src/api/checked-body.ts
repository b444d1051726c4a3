import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { type Rule, type RunOptions, assertValidAsync } from 'ngx-rulebook/core';

/** The request's JSON body, once it has passed the rule. Anything else throws, and `createApi` answers for it. */
export async function checkedBody<T>({ req }: Context, rule: Rule<T>, options: RunOptions): Promise<T> {
  if (!/^application\/json\s*(;|$)/i.test(req.header('content-type') ?? '')) {
    throw new HTTPException(415, { message: 'Send the body as application/json.' });
  }
  const body = await req.json<T>().catch(() => {
    throw new HTTPException(400, { message: 'The body is not valid JSON.' });
  });
  await assertValidAsync(rule, body, { ...options, signal: req.raw.signal });
  return body;
}
