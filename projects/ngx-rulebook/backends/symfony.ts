import { type ServerErrors, fieldsOf, readList } from './entries';

/** Reads Symfony's `violations: [{ propertyPath, title }]`, and API Platform's, which say `message`. */
export function symfony(body: unknown): ServerErrors {
  return readList(fieldsOf(body)['violations'], ({ propertyPath, message, title = message }) => [propertyPath, title]);
}
