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
  readonly isWhole: boolean;
}

/** The values that are in all of these spans. What a span leaves out, it does not limit. */
export function overlap(spans: readonly Partial<Span>[]): Span {
  return {
    shortest: spans.reduce((most, span) => Math.max(most, span.shortest ?? most), 1),
    longest: spans.reduce((least, span) => Math.min(least, span.longest ?? least), Infinity),
    above: spans.reduce((most, span) => Math.max(most, span.above ?? most), -Infinity),
    below: spans.reduce((least, span) => Math.min(least, span.below ?? least), Infinity),
    isWhole: spans.some((span) => span.isWhole),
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
