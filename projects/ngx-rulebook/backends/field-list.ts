import { type ServerErrors, fieldsOf, readList } from './entries';

/** Reads `errors: [{ field, message }]`, which many hand-written handlers send, or that list alone. */
export function fieldList(body: unknown): ServerErrors {
  const { errors = body } = fieldsOf(body);
  return readList(errors, ({ field, message }) => [field, message]);
}
