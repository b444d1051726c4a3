/** What number rules take: a number, a bigint, or text that is wholly a plain number. */
export type Numeric = number | bigint | string;

const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)$/;

export function readNumber(value: unknown): number | bigint | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value;
  if (typeof value === 'bigint') return value;
  if (typeof value !== 'string' || !PLAIN_NUMBER.test(value)) return undefined;
  const number = Number(value);
  if (!Number.isFinite(number)) return undefined;
  // A whole number too large for a double keeps its last digits as a bigint.
  return Number.isSafeInteger(number) || value.includes('.') ? number : BigInt(value);
}

/** Judges a plain number by its digits, since a double would round a tiny fraction away. */
export function hasFraction(text: string): boolean {
  return /\.0*[1-9]/.test(text);
}
