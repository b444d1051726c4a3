import type { Params } from '../report/result';
import type { Evaluator } from '../tree/node';
import type { Nil, RuleContext, RuleOptions } from '../tree/rule';
import { isEmpty } from './empty';

/** A limit, or a function of the context that gives one. An empty limit is no limit. */
export type Bound<B, P = unknown> = B | Nil | ((context: RuleContext<P>) => B | Nil);

/** The options of a rule with a bound. */
export interface BoundOptions extends RuleOptions {
  /** True makes the bound itself fail. */
  readonly exclusive?: boolean;
}

/** Whether `low` comes before `high`, or equals it where that is allowed. False if they cannot be compared. */
export function isOrdered<V>(low: V, high: V, exclusive?: boolean): boolean {
  return exclusive ? low < high : low <= high;
}

/** The names of those of a rule's parameters that are functions, for its description. */
export function computedAmong(params: Params): string[] {
  return Object.keys(params).filter((name) => typeof params[name] === 'function');
}

/** Gives a rule's limit during a run, or undefined if there is none. */
export type Limit<V> = (run: Evaluator) => V | undefined;

/** Prepares a value, or a function of the context that gives one, to be read during a run. */
export function toReader(given: unknown): (run: Evaluator) => unknown {
  if (typeof given !== 'function') return () => given;
  // Its factory has checked the function's type.
  const fn = (_: unknown, context: RuleContext): unknown => (given as (context: RuleContext) => unknown)(context);
  return (run) => run.call(fn, undefined);
}

/** Prepares a bound. One that `read` does not understand is an error: at once if it is fixed, else when it is met. */
export function toLimit<V>(
  kind: string,
  bound: Bound<unknown, never>,
  read: (given: unknown) => V | undefined,
  wanted: string,
): Limit<V> {
  const readLimit = (given: unknown): V | undefined => {
    if (isEmpty(given)) return undefined;
    const limit = read(given);
    if (limit === undefined) throw new TypeError(`The bound of ${kind} must be ${wanted}.`);
    return limit;
  };
  if (typeof bound !== 'function') {
    const limit = readLimit(bound);
    return () => limit;
  }
  const givenIn = toReader(bound);
  return (run) => readLimit(givenIn(run));
}
