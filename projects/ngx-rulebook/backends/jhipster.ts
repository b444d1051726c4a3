import { type ServerErrors, fieldsOf, readList } from './entries';

/** Reads JHipster's `fieldErrors: [{ field, message }]`. */
export function jhipster(body: unknown): ServerErrors {
  return readList(fieldsOf(body)['fieldErrors'], ({ field, message }) => [field, message]);
}
