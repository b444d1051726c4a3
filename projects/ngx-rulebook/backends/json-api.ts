import { type ServerErrors, fieldsOf, readList, without } from './entries';

/** The part of a pointer that leads to a resource's fields. */
const RESOURCE = /^\/data(\/attributes|\/relationships)?(?=\/|$)/;

/** Reads JSON:API's `errors: [{ source: { pointer }, detail }]`. The `title` stands in for a missing `detail`. */
export function jsonApi(body: unknown): ServerErrors {
  return readList(fieldsOf(body)['errors'], ({ source, detail, title }) => [
    without(fieldsOf(source)['pointer'], RESOURCE),
    detail ?? title ?? '',
  ]);
}
