import { type ServerErrors, fieldsOf, isObject, toErrors } from './entries';

interface Leaf {
  readonly keys: readonly string[];
  readonly value: unknown;
  readonly isListed: boolean;
}

/**
 * Reads lists of messages that are laid out like the data that they are about, alone or under `errors`. No fixed name
 * marks this format, so a body with anything outside such lists, such as `{ detail: 'Not found.' }`, is not known.
 */
export function readMessageTree(body: unknown, toPath: (keys: readonly string[]) => unknown): ServerErrors {
  const { errors } = fieldsOf(body);
  // Beside other lists, `errors` is a field like them.
  const isWrapped = isObject(errors) && Object.values(fieldsOf(body)).filter(isObject).length === 1;
  const leaves = leavesOf(isWrapped ? errors : body, []);
  const isKnown = leaves.every(({ isListed }) => isListed) && leaves.some(({ value }) => typeof value === 'string');
  return isKnown ? toErrors(leaves.map(({ keys, value }) => [toPath(keys), value])) : undefined;
}

function leavesOf(node: unknown, keys: readonly string[]): Leaf[] {
  const isListed = Array.isArray(node);
  return Object.entries(fieldsOf(node)).flatMap(([key, value]) =>
    isObject(value) ? leavesOf(value, [...keys, key]) : { keys, value, isListed },
  );
}
