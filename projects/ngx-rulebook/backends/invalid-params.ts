import { type ServerErrors, fieldsOf, readList } from './entries';

/** Reads RFC 7807's `invalid-params: [{ name, reason }]`, also spelt `invalid_params`, as in its errata, or `invalidParams`. */
export function invalidParams(body: unknown): ServerErrors {
  const fields = fieldsOf(body);
  const list = fields['invalid-params'] ?? fields['invalid_params'] ?? fields['invalidParams'];
  return readList(list, ({ name, reason }) => [name, reason]);
}
