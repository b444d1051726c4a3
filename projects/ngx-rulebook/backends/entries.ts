import type { Path } from 'ngx-rulebook/core';

/** What a `ServerErrorReader` gives: a body's errors, or `undefined` for a body that it does not know. */
export type ServerErrors = readonly { path: string | Path; message: string }[] | undefined;

type Fields = Readonly<Record<string, unknown>>;

/** An entry's path and message, as the server wrote them. Each is `undefined` if the entry has no such member. */
type Entry = readonly [path: unknown, message: unknown];

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** An object's fields. Any other value has none. */
export function fieldsOf(value: unknown): Fields {
  return isObject(value) ? value : {};
}

/** A list's items. Any other value has none. */
export function itemsOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Takes a part out of a text, and leaves any other value as it is. */
export function without(value: unknown, part: RegExp): unknown {
  return typeof value === 'string' ? value.replace(part, '') : value;
}

/** Reads a list of objects. Plain text among them is a message for the whole form. */
export function readList(list: unknown, read: (entry: Fields) => Entry): ServerErrors {
  return toErrors(itemsOf(list).map((entry) => (isObject(entry) ? read(entry) : [undefined, entry])));
}

/**
 * Many formats share names such as `errors`, so a body is known only if an entry has both of the expected members. The
 * other entries are then kept too: an empty path stands for the whole form, and an empty message for the generic one.
 */
export function toErrors(entries: readonly Entry[]): ServerErrors {
  if (!entries.some(([path, message]) => path !== undefined && message !== undefined)) return undefined;
  return entries.map(([path, message]) => ({
    path: isPath(path) ? path : [],
    message: typeof message === 'string' ? message : '',
  }));
}

function isPath(path: unknown): path is string | Path {
  const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number';
  return typeof path === 'string' || (Array.isArray(path) && path.every(isKey));
}
