import { type ServerErrors, fieldsOf, itemsOf, toErrors } from './entries';

/** Reads ABP's `error: { validationErrors: [{ members, message }] }`. An error goes to each of its members. */
export function abp(body: unknown): ServerErrors {
  const { validationErrors } = fieldsOf(fieldsOf(body)['error']);
  return toErrors(
    itemsOf(validationErrors)
      .map(fieldsOf)
      .flatMap(({ members, message }) => {
        const paths = itemsOf(members).length ? itemsOf(members) : [''];
        return paths.map((path) => [path, message] as const);
      }),
  );
}
