const UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];

/** A number of bytes in the largest unit of which it has at least one. */
function inUnits(bytes: number, base: number): [size: number, unit: string] {
  let power = 0;
  while (power < UNITS.length - 1 && bytes >= base ** (power + 1)) power++;
  return [bytes / base ** power, UNITS[power]];
}

/**
 * A limit and a larger size, as people read them. The limit is rounded down and the size up, so they never read alike.
 * A kilobyte is 1,000 or 1,024 bytes, whichever makes the limit rounder: 5,000,000 and 5 × 1024 × 1024 are both 5 MB.
 */
export function readableSizes(maxBytes: number, actualBytes: number): Record<string, number | string> {
  const digitsIn = (base: number): number => String(inUnits(maxBytes, base)[0]).length;
  const base = maxBytes >= 1024 && digitsIn(1024) < digitsIn(1000) ? 1024 : 1000;
  const [, maxUnit] = inUnits(maxBytes, base);
  const [, actualUnit] = inUnits(actualBytes, base);
  const bytesIn = (unit: string): number => base ** UNITS.indexOf(unit);
  return {
    maxSize: Math.floor((maxBytes * 100) / bytesIn(maxUnit)) / 100,
    maxUnit,
    actualSize: Math.ceil((actualBytes * 10) / bytesIn(actualUnit)) / 10,
    actualUnit,
  };
}
