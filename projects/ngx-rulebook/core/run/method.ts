/** Whether a value has a method of this name. */
export function hasMethod<Name extends string>(value: unknown, name: Name): value is Record<Name, () => unknown> {
  // Reading a missing property is safe on anything but null and undefined.
  return typeof (value as Record<string, unknown> | undefined)?.[name] === 'function';
}

/** What a value's method gives, or undefined if it has no such method. */
export function callMethod(value: unknown, name: string): unknown {
  return hasMethod(value, name) ? value[name]() : undefined;
}
