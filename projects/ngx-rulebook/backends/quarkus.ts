import { type ServerErrors, fieldsOf, readList, without } from './entries';

/** A path starts with the method and its parameter, and may end in a kind of element: `create.order.tags[0].<list element>`. */
const NOT_FIELDS = /^[^.[]+\.[^.[]+|\.<[a-z ]+>$/g;

/** Reads Quarkus's `violations: [{ field, message }]`, for a parameter that is marked `@Valid`. */
export function quarkus(body: unknown): ServerErrors {
  return readList(fieldsOf(body)['violations'], ({ field, message }) => [without(field, NOT_FIELDS), message]);
}
