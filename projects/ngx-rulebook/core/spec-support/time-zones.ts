/** Runs code as if the machine stood in a time zone. Only Node can change its zone. */
export function inZone<R>(zone: string, run: () => R): R {
  const original = process.env['TZ'];
  process.env['TZ'] = zone;
  try {
    return run();
  } finally {
    if (original === undefined) delete process.env['TZ'];
    else process.env['TZ'] = original;
  }
}
