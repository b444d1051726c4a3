import { RuleNode } from '../tree/node';
import { TEXT, wrongType } from '../tree/problems';
import type { Nil, Rule, RuleContext, Unchecked } from '../tree/rule';
import type { BoundOptions } from './bound';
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
  // It is called only when the bound is not fixed.
  const ask = (_: unknown, context: RuleContext): unknown => (bound as (context: RuleContext) => unknown)(context);
  if (!Object.hasOwn(COUNTERS, unit)) throw new RangeError('The unit must be utf16, codePoint or grapheme.');
  return new RuleNode(
    {
      kind: `${side}Length`,
      name: `${side}length`,
      params: { requiredLength: fixed },
      span:
        unit !== 'utf16' || exclusive || !fixed
          ? undefined
          : { [side === 'min' ? 'shortest' : 'longest']: fixed, above: NaN },
      evaluate(value, run) {
        if (isEmpty(value)) return undefined;
        const size = sizeOf(value);
        if (size === undefined) return wrongType(TEXT);
        const limit = fixed ?? run.call(ask, undefined);
        if (isEmpty(limit)) return undefined;
        // `checked` refuses any other type.
        const requiredLength = checked(limit as number);
        const isList = typeof value !== 'string';
        const actualLength = isList ? size : COUNTERS[unit](value, requiredLength);
        const isInside = side === 'min' ? actualLength > requiredLength : actualLength < requiredLength;
        if (isInside || (!exclusive && actualLength === requiredLength)) return undefined;
        return {
          template: `Enter ${words} {requiredLength} ${isList ? 'item' : 'character'}${requiredLength === 1 ? '' : 's'}.`,
          params: { requiredLength, actualLength, ...(isList && { isList }), ...(exclusive && { exclusive }) },
        };
      },
    },
    options,
  );
}
