import { type ServerErrors, fieldsOf, isObject, itemsOf, readList } from './entries';

/** Reads what Hono's validators for Zod, Valibot and Standard Schemas answer. */
export function hono(body: unknown): ServerErrors {
  const { success, error, issues } = fieldsOf(body);
  if (success !== false) return undefined;
  return readList(issues ?? issuesIn(error), ({ path, message }) => [
    itemsOf(path).map((segment) => (isObject(segment) ? segment['key'] : segment)),
    message,
  ]);
}

function issuesIn(error: unknown): unknown {
  const { name, issues, message } = fieldsOf(error);
  if (name !== 'ZodError' && name !== '$ZodError') return error;
  try {
    // Zod 4 sends its issues only as JSON inside the message.
    return typeof message === 'string' ? JSON.parse(message) : issues;
  } catch {
    return issues;
  }
}
