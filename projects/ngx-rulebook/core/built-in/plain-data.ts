/** Whether a value is an array or a plain object, from this realm or another: what JSON is made of. */
export function isPlainData(value: unknown): value is object {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
}
