import type { ServerErrors } from './entries';
import { readMessageTree } from './message-tree';

/** Reads a Django REST framework serializer's errors, `{ address: { city: ['…'] } }`, with rows listed or keyed by index. */
export function djangoRest(body: unknown): ServerErrors {
  return readMessageTree(body, (keys) => keys.filter((key) => key !== 'non_field_errors'));
}
