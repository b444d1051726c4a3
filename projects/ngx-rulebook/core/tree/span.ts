/**
 * Everyday values that a rule is sure to pass: text that starts with a visible ASCII character, and finite numbers.
 * It is a short cut and never a verdict. A value outside it is left to the rule.
 */
export interface Span {
  /** The lengths of text, inclusive. A `longest` of 0 takes no text. */
  readonly shortest: number;
  readonly longest: number;
  /** The bounds of numbers, exclusive. `NaN` takes no number. */
  readonly above: number;
  readonly below: number;
  readonly isWhole?: true;
}

/** The widest span. */
export const EVERYDAY: Span = { shortest: 1, longest: Infinity, above: -Infinity, below: Infinity };

/** The values that are in both spans. What the second leaves out, it does not limit. */
export function overlap(
  span: Span,
  { shortest = 1, longest = Infinity, above = -Infinity, below = Infinity, isWhole = span.isWhole }: Partial<Span>,
): Span {
  return {
    shortest: Math.max(span.shortest, shortest),
    longest: Math.min(span.longest, longest),
    above: Math.max(span.above, above),
    below: Math.min(span.below, below),
    isWhole,
  };
}

export function isWithin(span: Span, value: unknown): boolean {
  if (typeof value === 'number') {
    return value > span.above && value < span.below && (!span.isWhole || Number.isInteger(value));
  }
  if (typeof value !== 'string' || value.length < span.shortest || value.length > span.longest) return false;
  const first = value.charCodeAt(0);
  return first > 32 && first < 127;
}
