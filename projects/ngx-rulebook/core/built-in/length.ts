import { RuleNode } from '../tree/node';
import { wrongType } from '../tree/problems';
import type { Nil, Rule, RuleContext } from '../tree/rule';
import type { BoundOptions } from './bound';
import { type LengthUnit, UNITS, countText } from './count';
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

function lengthRule(side: 'min' | 'max', bound: LengthBound<never>, words: string, options: LengthOptions = {}): Rule {
  const { unit, exclusive } = options;
  const checked = (length: number): number => {
    if (Number.isInteger(length) && length >= 0) return length;
    throw new RangeError(`${side}Length takes a whole number from 0 up.`);
  };
  const fixed = typeof bound === 'function' ? undefined : checked(bound);
  const ask = (_: unknown, context: RuleContext): number | undefined => {
    // It is asked only when the bound is not fixed.
    const length = (bound as (context: RuleContext) => number)(context);
    return isEmpty(length) ? undefined : checked(length);
  };
  if (unit && !UNITS.includes(unit)) throw new RangeError('The unit must be utf16, codePoint or grapheme.');
  const margin = exclusive ? (side === 'min' ? 1 : -1) : 0;
  return new RuleNode(
    {
      kind: `${side}Length`,
      name: `${side}length`,
      params: { requiredLength: fixed },
      span: unit || !fixed ? undefined : { [side === 'min' ? 'shortest' : 'longest']: fixed + margin, above: NaN },
      evaluate(value, run) {
        if (isEmpty(value)) return undefined;
        const requiredLength = fixed ?? run.call(ask, undefined);
        const isList = typeof value !== 'string';
        const actualLength = isList ? sizeOf(value) : countText(value, unit, requiredLength ?? 0);
        if (actualLength === undefined) return wrongType('string');
        if (requiredLength === undefined) return undefined;
        const edge = requiredLength + margin;
        if (side === 'min' ? actualLength >= edge : actualLength <= edge) return undefined;
        return {
          template: `Enter ${words} {requiredLength} ${isList ? 'item' : 'character'}${requiredLength === 1 ? '' : 's'}.`,
          params: { requiredLength, actualLength, ...(isList && { isList }), ...(exclusive && { exclusive }) },
        };
      },
    },
    options,
  );
}
