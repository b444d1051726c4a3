import { RuleNode } from '../tree/node';
import { NUMBER, wrongType } from '../tree/problems';
import type { Rule } from '../tree/rule';
import { type Bound, type BoundOptions, computedAmong, isOrdered, toLimit } from './bound';
import { isEmpty } from './empty';
import { readNumber } from './read-number';

/** One end of the numbers that a rule allows. */
export interface End {
  /** The name of the bound in the result's parameters. */
  readonly param: string;
  readonly bound: Bound<unknown, never>;
  readonly template: string;
}

/** A rule that wants a number between two ends, either of which may be open. `template` serves when both hold. */
export function comparison(
  kind: string,
  { lower, upper, template }: { lower?: End; upper?: End; template?: string },
  options: BoundOptions = {},
): Rule {
  const { exclusive } = options;
  const [lowerLimit, upperLimit] = [lower, upper].map((end) => toLimit(kind, end?.bound, readNumber, 'a number'));
  const paramsOf = (low: unknown, high: unknown): Record<string, unknown> => {
    const params: Record<string, unknown> = {};
    if (lower && low !== undefined) params[lower.param] = low;
    if (upper && high !== undefined) params[upper.param] = high;
    if (exclusive) params['exclusive'] = true;
    return params;
  };
  const [fixedLow, fixedHigh] = [lower, upper].map((end) => readNumber(end?.bound));
  if (fixedLow !== undefined && fixedHigh !== undefined && !isOrdered(fixedLow, fixedHigh, exclusive)) {
    throw new RangeError(
      `${kind}(${String(fixedLow)}, ${String(fixedHigh)}) allows nothing. Give the lower bound first.`,
    );
  }
  return new RuleNode(
    {
      kind,
      params: paramsOf(fixedLow, fixedHigh),
      computed: computedAmong(paramsOf(lower?.bound, upper?.bound)),
      // A bound that is a function gives NaN.
      span: { longest: 0, above: lower && Number(fixedLow), below: upper && Number(fixedHigh) },
      evaluate(value, run) {
        if (isEmpty(value)) return undefined;
        const actual = readNumber(value);
        if (actual === undefined) return wrongType(NUMBER);
        const low = fixedLow ?? (lower && lowerLimit(run));
        const high = fixedHigh ?? (upper && upperLimit(run));
        const isTooLow = low !== undefined && !isOrdered(low, actual, exclusive);
        if (!isTooLow && (high === undefined || isOrdered(actual, high, exclusive))) return undefined;
        const params = paramsOf(low, high);
        params['actual'] = value;
        const isClosed = low !== undefined && high !== undefined;
        return { template: isClosed ? template : (isTooLow ? lower : upper)?.template, params };
      },
    },
    options,
  );
}
