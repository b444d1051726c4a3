/** What a value's method gives, or undefined if it has no such method. */
export function callMethod(value: unknown, name: string): unknown {
  // Reading a missing property is safe on anything but null and undefined.
  const method = (value as Record<string, unknown> | undefined)?.[name];
  return typeof method === 'function' ? method.call(value) : undefined;
}
