import { RuleNode } from '../tree/node';
import { NUMBER, wrongType } from '../tree/problems';
import type { Nil, Rule, RuleOptions } from '../tree/rule';
import type { Bound, BoundOptions } from './bound';
import { type End, comparison } from './comparison';
import { isEmpty } from './empty';
import { type Numeric, hasFraction, readNumber } from './read-number';

function lowerEnd(bound: Bound<Numeric, never>, options?: BoundOptions): End {
  return { param: 'min', bound, template: options?.exclusive ? 'Enter more than {min}.' : 'Enter {min} or more.' };
}

function upperEnd(bound: Bound<Numeric, never>, options?: BoundOptions): End {
  return { param: 'max', bound, template: options?.exclusive ? 'Enter less than {max}.' : 'Enter {max} or less.' };
}

/** Wants a number that is no less than the bound. */
export function min<P = unknown>(bound: Bound<Numeric, P>, options?: BoundOptions): Rule<Numeric | Nil, P> {
  return comparison('min', { lower: lowerEnd(bound, options) }, options);
}

/**
 * Wants a number that is no more than the bound.
 *
 * @example
 * rules<Order>({ total: max(({ parent }) => parent.creditLimit) });
 */
export function max<P = unknown>(bound: Bound<Numeric, P>, options?: BoundOptions): Rule<Numeric | Nil, P> {
  return comparison('max', { upper: upperEnd(bound, options) }, options);
}

/** Wants a number within both bounds. */
export function range<P = unknown>(
  min: Bound<Numeric, P>,
  max: Bound<Numeric, P>,
  options?: BoundOptions,
): Rule<Numeric | Nil, P> {
  const template = options?.exclusive
    ? 'Enter more than {min} and less than {max}.'
    : 'Enter a number from {min} to {max}.';
  const ends = { lower: lowerEnd(min, options), upper: upperEnd(max, options), template };
  return comparison('range', ends, options);
}

/** Wants a whole number. */
export function integer(options?: RuleOptions): Rule<Numeric | Nil> {
  const problem = { template: 'Enter a whole number.' };
  return new RuleNode(
    {
      kind: 'integer',
      span: { longest: 0, isWhole: true },
      evaluate(value) {
        if (Number.isInteger(value) || typeof value === 'bigint' || isEmpty(value)) return undefined;
        if (readNumber(value) === undefined) return wrongType(NUMBER);
        return typeof value === 'string' && !hasFraction(value) ? undefined : problem;
      },
    },
    options,
  );
}
