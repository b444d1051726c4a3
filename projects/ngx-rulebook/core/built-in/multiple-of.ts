import { type Evaluate, RuleNode } from '../tree/node';
import { NUMBER, wrongType } from '../tree/problems';
import type { Nil, Rule, RuleOptions } from '../tree/rule';
import { isEmpty } from './empty';
import { type Numeric, readNumber } from './read-number';

/** Wants a multiple of a step. It goes by the decimal digits, so 19.99 is a multiple of 0.01. */
export function multipleOf(step: Numeric, options?: RuleOptions): Rule<Numeric | Nil> {
  const size = readNumber(step) ?? NaN;
  if (!(size > 0 && size < Infinity)) throw new RangeError('multipleOf takes a step above 0, such as 5 or 0.01.');
  const stepDigits = digitsOf(step);
  const decimals = stepDigits.fraction.length;
  const divisor = BigInt(stepDigits.whole + stepDigits.fraction);

  const isMultiple = (value: Numeric): boolean => {
    if (value === Infinity || value === -Infinity) return false;
    const { whole, fraction } = digitsOf(value);
    if (/[1-9]/.test(fraction.slice(decimals))) return false;
    return BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, '0')) % divisor === 0n;
  };
  const evaluate: Evaluate = (value) => {
    if (isEmpty(value)) return undefined;
    if (readNumber(value) === undefined) return wrongType(NUMBER);
    // Only a numeric value can be read as a number.
    if (isMultiple(value as Numeric)) return undefined;
    return { template: 'Enter a multiple of {step}.', params: { step: size, actual: value } };
  };
  return new RuleNode({ kind: 'multipleOf', params: { step: size }, evaluate }, options);
}

/** The digits on either side of a number's point, with an exponent written out and no sign. */
function digitsOf(number: Numeric): { whole: string; fraction: string } {
  const [mantissa, exponent = '0'] = String(number).replace(/^[+-]/, '').split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const point = whole.length + Number(exponent);
  if (point < 0) return { whole: '', fraction: '0'.repeat(-point) + whole + fraction };
  const digits = (whole + fraction).padEnd(point, '0');
  return { whole: digits.slice(0, point), fraction: digits.slice(point) };
}
