// What the console says in development mode. Every call is behind `ngDevMode`, so a production bundle drops this file.
import { isComplete } from './entries';
import { fieldsOf } from './json';

const explainedShapes = /* @__PURE__ */ new Set<string>();

export function warnOfUnknownShape(body: unknown): void {
  warnOnce(
    body,
    'The server refused the request with a body that no reader knew, so submit rejects with the original error. ' +
      "Set serverErrors to your server's reader from ngx-rulebook/backends, or to one of your own. The body:",
    body,
  );
}

export function warnOfThrow(body: unknown, cause: unknown): void {
  warnOnce(
    body,
    "A reader in serverErrors threw, so the server's errors are not shown. " +
      'Have it give undefined for a body that it does not know. What it threw, and the body:',
    cause,
    body,
  );
}

export function warnIfMalformed(body: unknown, answer: unknown): void {
  if (Array.isArray(answer) && answer.every(isComplete)) return;
  warnOnce(
    body,
    'A reader in serverErrors gave a malformed answer. Have it give, with no promise, a list of { path, message }, ' +
      'where the path is text or a list of keys and the message is text. Its answer, and the body:',
    answer,
    body,
  );
}

/** Bodies with the same keys count as one shape, and only the first thing that goes wrong with a shape is told. */
function warnOnce(body: unknown, message: string, ...details: unknown[]): void {
  const shape = Array.isArray(body) ? 'list' : JSON.stringify(Object.keys(fieldsOf(body)).sort());
  if (explainedShapes.has(shape)) return;
  explainedShapes.add(shape);
  console.warn(`ngx-rulebook: ${message}`, ...details);
}
