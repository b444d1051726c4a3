import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { type Rule, type RunOptions, assertValidAsync } from 'ngx-rulebook/core';

/** The request's JSON body, once it has passed the rule. Anything else throws, and `createApi` answers for it. */
export async function checkedBody<T>({ req }: Context, rule: Rule<T>, options?: RunOptions): Promise<T> {
  demandMediaType(req, 'application/json');
  const body = await req.json<T>().catch(() => {
    throw new HTTPException(400, { message: 'The body is not valid JSON.' });
  });
  await assertValidAsync(rule, body, { ...options, signal: req.raw.signal });
  return body;
}

/** Like {@link checkedBody}, for the entries of a multipart body. */
export async function checkedEntries<T>({ req }: Context, rule: Rule<T>): Promise<T> {
  demandMediaType(req, 'multipart/form-data');
  const entries = await req.parseBody().catch(() => {
    throw new HTTPException(400, { message: 'The body is not valid multipart data.' });
  });
  await assertValidAsync(rule, entries, { signal: req.raw.signal });
  // The rule has vouched for its shape.
  return entries as T;
}

function demandMediaType(request: Context['req'], wanted: string): void {
  const given = request.header('content-type')?.split(';')[0].trim().toLowerCase();
  if (given !== wanted) throw new HTTPException(415, { message: `Send the body as ${wanted}.` });
}
