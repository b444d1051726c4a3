/** The length of text or a list, or undefined for anything else. A set, a map and a `FileList` count as lists. */
export function sizeOf(value: unknown): number | undefined {
  // Data from JSON is never iterable, so its own `length` or `size` is not mistaken for a count.
  const items = value as Partial<Iterable<unknown> & { length: number; size: number }> | undefined;
  return items?.[Symbol.iterator] && (items.length ?? items.size);
}

/** Empty is `null`, `undefined`, `''` or an empty list. */
export function isEmpty(value: unknown): boolean {
  return value == null || value === '' || (typeof value === 'object' && sizeOf(value) === 0);
}
