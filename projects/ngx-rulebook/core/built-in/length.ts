import { RuleNode } from '../tree/node';
import { wrongType } from '../tree/problems';
import type { Nil, Rule } from '../tree/rule';
import type { BoundOptions } from './bound';
import { type LengthUnit, UNITS, countText } from './count';
import { isEmpty, sizeOf } from './empty';

/** The values that have a length. */
export type Sized = string | readonly unknown[] | ReadonlySet<unknown> | Nil;

/** The options of `minLength` and `maxLength`. */
export interface LengthOptions extends BoundOptions {
  /** What to count in text. The default, `'utf16'`, is what Angular and HTML count. */
  readonly unit?: LengthUnit;
}

/** Wants text or a list of at least this length. An empty value passes. */
export function minLength(min: number, options?: LengthOptions): Rule<Sized> {
  return lengthRule('min', min, options?.exclusive ? 'more than' : 'at least', options);
}

/** Wants text or a list of at most this length. */
export function maxLength(max: number, options?: LengthOptions): Rule<Sized> {
  return lengthRule('max', max, options?.exclusive ? 'fewer than' : 'at most', options);
}

function lengthRule(side: 'min' | 'max', requiredLength: number, words: string, options: LengthOptions = {}): Rule {
  if (!(Number.isInteger(requiredLength) && requiredLength >= 0)) {
    throw new RangeError(`${side}Length takes a whole number from 0 up.`);
  }
  const { unit, exclusive } = options;
  if (unit && !UNITS.includes(unit)) throw new RangeError('The unit must be utf16, codePoint or grapheme.');
  const edge = exclusive ? requiredLength + (side === 'min' ? 1 : -1) : requiredLength;
  const [ofText, ofList] = ['character', 'item'].map(
    (noun) => `Enter ${words} {requiredLength} ${noun}${requiredLength === 1 ? '' : 's'}.`,
  );
  return new RuleNode(
    {
      kind: `${side}Length`,
      name: `${side}length`,
      params: { requiredLength },
      span: unit ? undefined : { [side === 'min' ? 'shortest' : 'longest']: edge, above: NaN },
      evaluate(value) {
        if (isEmpty(value)) return undefined;
        const isText = typeof value === 'string';
        const actualLength = isText ? countText(value, unit, requiredLength) : sizeOf(value);
        if (actualLength === undefined) return wrongType('string');
        const fits = side === 'min' ? actualLength >= edge : actualLength <= edge;
        return fits ? undefined : { template: isText ? ofText : ofList, params: { requiredLength, actualLength } };
      },
    },
    options,
  );
}
