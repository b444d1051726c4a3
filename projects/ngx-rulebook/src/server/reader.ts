import type { Path } from 'ngx-rulebook/core';

/**
 * Finds the errors in the body of a server's refusal, or gives `undefined` for a body that it does not know. A path is a
 * list of keys, or text such as `lines[1].qty`, `lines.1.qty` or `/lines/1/qty`; an empty one is for the whole form.
 * `name` is the error's key on its control, `server` by default. `ngx-rulebook/backends` has readers for common servers.
 */
export type ServerErrorReader = (
  body: unknown,
) => readonly { path: string | Path; message: string; name?: string }[] | undefined;
