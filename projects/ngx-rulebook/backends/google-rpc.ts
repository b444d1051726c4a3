import { type ServerErrors, fieldsOf, itemsOf, readList } from './entries';

/**
 * Reads the `fieldViolations` in the details of a `google.rpc.Status`, alone or under `error`. The status's own message
 * is for the whole form, unless a field has it too.
 */
export function googleRpc(body: unknown): ServerErrors {
  const { error } = fieldsOf(body);
  const { details, message } = fieldsOf(error ?? body);
  const violations = itemsOf(details)
    .map(fieldsOf)
    .flatMap(({ fieldViolations, field_violations }) => itemsOf(fieldViolations ?? field_violations));
  // The JSON of a protocol buffer leaves out empty text.
  const errors = readList(violations, ({ field = '', description = '', localizedMessage, localized_message }) => [
    field,
    fieldsOf(localizedMessage ?? localized_message)['message'] ?? description,
  ]);
  if (!errors || !message || typeof message !== 'string') return errors;
  return errors.some((other) => other.message === message) ? errors : [...errors, { path: '', message }];
}
