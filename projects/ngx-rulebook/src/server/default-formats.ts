import { ɵisObject as isObject } from 'ngx-rulebook/core';
import { type Fields, fieldsOf } from './json';
import { splitPointer } from './paths';

/** Finds the entries of the formats that need no reader. Whether they are complete is for the caller to judge. */
export function readDefaultFormats(body: unknown): Fields[] | undefined {
  // Hono's standard validator calls its issues `error`.
  const { errors, success, error, issues = success === false && error } = fieldsOf(body);
  if (Array.isArray(errors)) return errors.map(readEntry);
  if (Array.isArray(issues)) return issues.map(fieldsOf).map(({ path = [], message }) => ({ path, message }));
  if (!isObject(errors)) return undefined;
  // ASP.NET, Laravel and Rails list messages by field.
  return Object.entries(errors).flatMap(([path, messages]) =>
    [messages ?? []].flat().map((message) => ({ path, message })),
  );
}

/** One of the errors of problem details, of Spring, or of a report. */
function readEntry(entry: unknown): Fields {
  if (!isObject(entry)) return { message: entry };
  const { pointer, detail, rule, reason, field, cause, defaultMessage, path, message = detail } = entry;
  if (typeof pointer === 'string')
    return {
      path: splitPointer(pointer),
      message: detail ?? message,
      name: rule,
      params: reason === 'unchecked' ? { reason } : undefined,
    };
  // Spring gives no field for the whole object. Spring Boot 3.5.0 to 3.5.3 keep the field in `cause`.
  if (defaultMessage !== undefined)
    return { path: field ?? fieldsOf(cause)['field'] ?? [], message: defaultMessage ?? '' };
  return Array.isArray(path) ? entry : { message };
}
