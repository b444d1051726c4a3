import { type ServerErrors, fieldsOf, readList } from './entries';

/** Reads a FluentValidation result, `errors: [{ propertyName, errorMessage }]`, or its list alone, in either letter case. */
export function fluentValidation(body: unknown): ServerErrors {
  const { Errors = body, errors = Errors } = fieldsOf(body);
  return readList(
    errors,
    ({ PropertyName, ErrorMessage, propertyName = PropertyName, errorMessage = ErrorMessage }) => [
      propertyName,
      errorMessage,
    ],
  );
}
