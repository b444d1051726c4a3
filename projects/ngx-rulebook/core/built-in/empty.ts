/** The number of items in a list, or undefined for anything else. A set counts as a list, as it does in Angular. */
export function sizeOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length;
  return value instanceof Set ? value.size : undefined;
}

/** Empty is `null`, `undefined`, `''` or an empty list. */
export function isEmpty(value: unknown): boolean {
  return value == null || value === '' || (typeof value === 'object' && sizeOf(value) === 0);
}
