import { RuleNode } from '../tree/node';
import { TEXT, wrongType } from '../tree/problems';
import type { Nil, Rule, RuleContext, Unchecked } from '../tree/rule';
import { type BoundOptions, computedAmong } from './bound';
import { COUNTERS, type LengthUnit } from './count';
import { isEmpty, sizeOf } from './empty';

/** The values that have a length. */
export type Sized = string | ArrayLike<unknown> | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | Nil;

/** A length, or a function of the context that gives one, or nothing for no limit. */
export type LengthBound<P = unknown> = number | ((context: RuleContext<P>) => number | Nil);

/** The options of `minLength` and `maxLength`. */
export interface LengthOptions extends BoundOptions {
  /** What to count in text. The default, `'utf16'`, is what Angular and HTML count. */
  readonly unit?: LengthUnit;
}

/** Wants text or a list of at least this length. An empty value passes. */
export function minLength<P = unknown>(min: LengthBound<P>, options?: LengthOptions): Rule<Sized, P> {
  return lengthRule('min', min, options?.exclusive ? 'more than' : 'at least', options);
}

/** Wants text or a list of at most this length. */
export function maxLength<P = unknown>(max: LengthBound<P>, options?: LengthOptions): Rule<Sized, P> {
  return lengthRule('max', max, options?.exclusive ? 'fewer than' : 'at most', options);
}

function lengthRule(
  side: 'min' | 'max',
  bound: LengthBound<Unchecked>,
  words: string,
  options: LengthOptions = {},
): Rule {
  const { unit = 'utf16', exclusive } = options;
  const checked = (length: number): number => {
    if (Number.isInteger(length) && length >= 0) return length;
    throw new RangeError(`${side}Length takes a whole number from 0 up.`);
  };
  const fixed = typeof bound === 'function' ? undefined : checked(bound);
  const ask = (_: unknown, context: RuleContext): number | undefined => {
    // It is called only when the bound is not fixed, and `checked` refuses any other type of answer.
    const length = (bound as (context: RuleContext) => number)(context);
    return isEmpty(length) ? undefined : checked(length);
  };
  if (!Object.hasOwn(COUNTERS, unit)) throw new RangeError('The unit must be utf16, codePoint or grapheme.');
  // Made once, since filling a template looks it up, which is slow for a new string.
  const templates = ['characters', 'character', 'items', 'item'].map(
    (noun) => `Enter ${words} {requiredLength} ${noun}.`,
  );
  return new RuleNode(
    {
      kind: `${side}Length`,
      name: `${side}length`,
      params: { requiredLength: fixed },
      computed: computedAmong({ requiredLength: bound }),
      span:
        unit !== 'utf16' || exclusive || !fixed
          ? undefined
          : { [side === 'min' ? 'shortest' : 'longest']: fixed, above: NaN },
      evaluate(value, run) {
        if (isEmpty(value)) return undefined;
        const requiredLength = fixed ?? run.call(ask, undefined);
        const isList = typeof value !== 'string';
        const actualLength = isList ? sizeOf(value) : COUNTERS[unit](value, requiredLength ?? 0);
        if (actualLength === undefined) return wrongType(TEXT);
        if (requiredLength === undefined) return undefined;
        const isInside = side === 'min' ? actualLength > requiredLength : actualLength < requiredLength;
        if (actualLength === requiredLength ? !exclusive : isInside) return undefined;
        return {
          template: templates[(isList ? 2 : 0) + (requiredLength === 1 ? 1 : 0)],
          params: { requiredLength, actualLength, ...(isList && { isList }), ...(exclusive && { exclusive }) },
        };
      },
    },
    options,
  );
}
