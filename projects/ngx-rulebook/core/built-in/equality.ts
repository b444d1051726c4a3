import { NO_FIELDS, readField } from '../run/position';
import { type Evaluate, RuleNode } from '../tree/node';
import type { Rule, RuleContext, RuleOptions } from '../tree/rule';
import { computedAmong, toReader } from './bound';
import { haltingOnEndless, isAmong } from './content';
import { isEmpty } from './empty';
import { isPlainData } from '../run/plain-data';

/** A function of the context that gives the value to compare with. */
export type Operand<P = unknown> = (context: RuleContext<P>) => unknown;

/** Wants the value that a function of the context gives. */
export function equals<P = unknown>(operand: Operand<P>, options?: RuleOptions): Rule<unknown, P>;
/** Wants this value. Plain objects and arrays are compared by content, and dates by instant. */
export function equals(expected: unknown, options?: RuleOptions): Rule;
export function equals(operand: unknown, options?: RuleOptions): Rule {
  const expectedIn = toReader(operand);
  const evaluate = haltingOnEndless((value, run) => {
    const expected = expectedIn(run);
    if (isAmong(value, [expected])) return undefined;
    const template = isPlainData(expected) ? 'This is not the expected value.' : 'This must be {expected}.';
    return { template, params: { expected } };
  });
  const params = typeof operand === 'function' ? {} : { expected: operand };
  return new RuleNode({ kind: 'equals', params, computed: computedAmong({ expected: operand }), evaluate }, options);
}

/**
 * Wants anything but the value that a function of the context gives.
 *
 * @example
 * rules<Passwords>({ next: notEquals(({ parent }) => parent.current) });
 */
export function notEquals<P = unknown>(operand: Operand<P>, options?: RuleOptions): Rule<unknown, P>;
/** Wants anything but this value, compared as in `equals`. */
export function notEquals(forbidden: unknown, options?: RuleOptions): Rule;
export function notEquals(operand: unknown, options?: RuleOptions): Rule {
  const forbiddenIn = toReader(operand);
  const evaluate = haltingOnEndless((value, run) => {
    const forbidden = forbiddenIn(run);
    // The message does not name the forbidden value, since that is also the checked one.
    return isAmong(value, [forbidden]) ? { template: 'Choose a different value.', params: { forbidden } } : undefined;
  });
  const params = typeof operand === 'function' ? {} : { forbidden: operand };
  return new RuleNode(
    { kind: 'notEquals', params, computed: computedAmong({ forbidden: operand }), evaluate },
    options,
  );
}

/** Wants one of these values, compared as in `equals`. An empty value passes. */
export function oneOf(values: readonly unknown[], options?: RuleOptions): Rule {
  if (!Array.isArray(values)) throw new TypeError('oneOf takes a list of values. Put them in square brackets.');
  const allowed = Object.freeze(Array.from<unknown>(values));
  const known = new Set(allowed.filter((value) => !Number.isNaN(value)));
  const objects = allowed.filter((value) => typeof value === 'object');
  const byContent = haltingOnEndless((value) => {
    const rivals = typeof value === 'object' ? allowed : objects;
    if (rivals.length && isAmong(value, rivals)) return undefined;
    return { template: 'Choose one of the allowed values.', params: { allowed } };
  });
  const evaluate: Evaluate = (value, run, self) =>
    known.has(value) || isEmpty(value) ? undefined : byContent(value, run, self);
  return new RuleNode({ kind: 'oneOf', params: { allowed }, evaluate }, options);
}

/** The names of a type's fields, or any name where the type is not known. */
export type FieldName<T> = unknown extends T ? string : keyof NonNullable<T> & string;

/** Wants the same value as another field of the same object, compared as in `equals`. */
export function sameAs<P = unknown>(key: NoInfer<FieldName<P>>, options?: RuleOptions): Rule<unknown, P> {
  const other: string = key;
  const matchesSibling = (value: unknown, { parent }: RuleContext<object | undefined>): boolean =>
    isAmong(value, [readField(parent ?? NO_FIELDS, other)]);
  const evaluate = haltingOnEndless((value, run) =>
    run.call(matchesSibling, value) ? undefined : { template: 'The values do not match.', params: { other } },
  );
  return new RuleNode({ kind: 'sameAs', params: { other }, evaluate }, options);
}
