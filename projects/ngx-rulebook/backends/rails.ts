import type { ServerErrors } from './entries';
import { readMessageTree } from './message-tree';

/** Reads a Rails record's errors, `{ 'lines[1].qty': ['…'] }`. Those on `base` are for the whole record or row. */
export function rails(body: unknown): ServerErrors {
  return readMessageTree(body, (keys) => keys.join('.').replace(/(^|\.)base$/, ''));
}
