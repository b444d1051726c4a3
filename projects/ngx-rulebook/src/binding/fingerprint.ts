/** Text that changes when an object's contents do, so that a change made in place is noticed. Other values need none. */
export function fingerprint(value: unknown): string | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  const seen = new Map<object, number>();
  try {
    return JSON.stringify(value, (_, part: unknown) => {
      if (typeof part === 'bigint' || typeof part === 'number') return `${typeof part} ${String(part)}`;
      if (typeof part !== 'object' || !part) return part;
      if (seen.has(part)) return seen.get(part);
      seen.set(part, seen.size);
      return part instanceof Set || part instanceof Map ? [...part] : part;
    });
  } catch {
    // It is too deep, or a getter throws. Its identity will have to do.
    return undefined;
  }
}
