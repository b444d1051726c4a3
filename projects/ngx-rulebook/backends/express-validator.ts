import { type ServerErrors, fieldsOf, readList } from './entries';

/** Reads express-validator's `result.array()` or `result.mapped()`, alone or under `errors`. */
export function expressValidator(body: unknown): ServerErrors {
  const { errors = body } = fieldsOf(body);
  return readList(Object.values(fieldsOf(errors)), ({ path, param, nestedErrors, fields, msg }) => {
    // The errors of `oneOf` and `checkExact` are about several fields. Before version 7, the path was `param`.
    return [nestedErrors || fields ? '' : (path ?? param), msg];
  });
}
