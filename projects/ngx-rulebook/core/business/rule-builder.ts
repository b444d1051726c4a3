import type { Bound, BoundOptions } from '../built-in/bound';
import { check, checkAsync } from '../built-in/check';
import { type DateOptions, maxDate, minDate } from '../built-in/date';
import { email } from '../built-in/email';
import { type FieldName, type Operand, equals, notEquals, oneOf, sameAs } from '../built-in/equality';
import { type Files, fileType, maxFileSize } from '../built-in/file';
import { type Sized, maxLength, minLength } from '../built-in/length';
import { multipleOf } from '../built-in/multiple-of';
import { integer, max, min, range } from '../built-in/number';
import { ofType } from '../built-in/of-type';
import { pattern } from '../built-in/pattern';
import { isFalse, isNil, isNotNil, isTrue, required } from '../built-in/presence';
import type { Day } from '../built-in/read-date';
import type { Numeric } from '../built-in/read-number';
import { unique } from '../built-in/unique';
import { url } from '../built-in/url';
import { uuid } from '../built-in/uuid';
import { eachValue } from '../composites/each-value';
import { partial } from '../composites/partial';
import { strict } from '../composites/strict';
import { rules } from '../composites/structure';
import type { Severity } from '../report/severity';
import { toNode } from '../tree/all';
import { RuleNode } from '../tree/node';
import type { AnyRule, Nil, Rule, RuleLike, RuleOptions } from '../tree/rule';

/** Builds the rules of an object as a chain. Every step gives a new builder, so a chain can be shared and extended. */
export interface RuleBuilder<T> {
  /** Turns to a field. Naming it again adds to its rules. */
  ruleFor<K extends keyof T & string>(key: K): FieldBuilder<T, T[K]>;
  build(options?: RuleOptions): Rule<T | Nil>;
}

/** A method that takes its factory's arguments, and is offered only for a field of the type `Accepted`. */
export type Step<T, V, Args extends unknown[], Accepted = unknown> = [V] extends [Accepted | Nil]
  ? (...args: Args) => FieldBuilder<T, V>
  : (this: 'This rule does not fit the type of the field.', ...args: Args) => FieldBuilder<T, V>;

/** A builder that stands at a field of type `V`. Each rule method calls the factory of the same name. */
export interface FieldBuilder<T, V> extends RuleBuilder<T> {
  required: Step<T, V, Parameters<typeof required>>;
  isNil: Step<T, V, Parameters<typeof isNil>>;
  isNotNil: Step<T, V, Parameters<typeof isNotNil>>;
  isTrue: Step<T, V, Parameters<typeof isTrue>, boolean>;
  isFalse: Step<T, V, Parameters<typeof isFalse>, boolean>;
  ofType: Step<T, V, Parameters<typeof ofType>>;
  equals: Step<T, V, [operand: Operand<T>, options?: RuleOptions]> & Step<T, V, Parameters<typeof equals>>;
  notEquals: Step<T, V, [operand: Operand<T>, options?: RuleOptions]> & Step<T, V, Parameters<typeof notEquals>>;
  oneOf: Step<T, V, Parameters<typeof oneOf>>;
  sameAs: Step<T, V, [key: FieldName<T>, options?: RuleOptions]>;
  minLength: Step<T, V, Parameters<typeof minLength<T>>, Sized>;
  maxLength: Step<T, V, Parameters<typeof maxLength<T>>, Sized>;
  pattern: Step<T, V, Parameters<typeof pattern>, string>;
  email: Step<T, V, Parameters<typeof email>, string>;
  url: Step<T, V, Parameters<typeof url>, string>;
  uuid: Step<T, V, Parameters<typeof uuid>, string>;
  integer: Step<T, V, Parameters<typeof integer>, Numeric>;
  min: Step<T, V, [bound: Bound<Numeric, T>, options?: BoundOptions], Numeric>;
  max: Step<T, V, [bound: Bound<Numeric, T>, options?: BoundOptions], Numeric>;
  range: Step<T, V, [min: Bound<Numeric, T>, max: Bound<Numeric, T>, options?: BoundOptions], Numeric>;
  multipleOf: Step<T, V, Parameters<typeof multipleOf>, Numeric>;
  minDate: Step<T, V, [bound: Bound<Day, T>, options?: DateOptions], Day>;
  maxDate: Step<T, V, [bound: Bound<Day, T>, options?: DateOptions], Day>;
  maxFileSize: Step<T, V, Parameters<typeof maxFileSize>, Files>;
  fileType: Step<T, V, Parameters<typeof fileType>, Files>;
  unique: Step<T, V, Parameters<typeof unique<V extends readonly (infer Row)[] ? Row : never>>, readonly unknown[]>;
  eachValue: Step<T, V, Parameters<typeof eachValue<NonNullable<V>[keyof NonNullable<V>]>>, object>;
  strict: Step<T, V, Parameters<typeof strict<V, T>>, object>;
  partial: Step<T, V, Parameters<typeof partial<V, T>>, object>;
  check: Step<T, V, Parameters<typeof check<V, T>>>;
  checkAsync: Step<T, V, Parameters<typeof checkAsync<V, T>>>;
  /** Adds any rule. */
  use(rule: RuleLike<V, T>): FieldBuilder<T, V>;
  /** Sets the message of the rule added last. */
  withMessage(message: NonNullable<RuleOptions['message']>): FieldBuilder<T, V>;
  /** Sets the name of the rule added last. */
  withName(name: string): FieldBuilder<T, V>;
  /** Sets the severity of the rule added last. */
  withSeverity(severity: Severity): FieldBuilder<T, V>;
}

/**
 * Starts a chain that gives the same rule as `rules`.
 *
 * @example
 * ruleBuilder<Person>().ruleFor('age').required().max(99).withMessage('Too old.').build();
 */
export function ruleBuilder<T>(): RuleBuilder<T> {
  // The chain is assembled from a table of factories, and the interfaces above give it its types.
  return chain(new Map()) as RuleBuilder<T>;
}

type Fields = ReadonlyMap<string, readonly RuleNode[]>;

const FACTORIES: Record<string, (...args: never[]) => AnyRule> = {
  required,
  isNil,
  isNotNil,
  isTrue,
  isFalse,
  ofType,
  equals,
  notEquals,
  oneOf,
  sameAs,
  minLength,
  maxLength,
  pattern,
  email,
  url,
  uuid,
  integer,
  min,
  max,
  range,
  multipleOf,
  minDate,
  maxDate,
  maxFileSize,
  fileType,
  unique,
  eachValue,
  strict,
  partial,
  check,
  checkAsync,
  use: toNode,
};

function chain(fields: Fields): object {
  return {
    ruleFor: (key: string) => fieldChain(fields, key),
    build: (options?: RuleOptions) => rules(Object.fromEntries(fields), undefined, options),
  };
}

function fieldChain(fields: Fields, key: string): object {
  const added = fields.get(key) ?? [];
  const next = (nodes: readonly RuleNode[]): object => fieldChain(new Map(fields).set(key, nodes), key);
  const amend = (options: RuleOptions): object => {
    const last = added.at(-1);
    if (!last) throw new Error(`Add a rule to '${key}' before setting its ${Object.keys(options).join()}.`);
    return next([...added.slice(0, -1), last.amend?.(options) ?? new RuleNode(last, { ...last.options, ...options })]);
  };
  const steps = Object.entries(FACTORIES).map(([name, factory]): [string, unknown] => [
    name,
    (...args: never[]) => next([...added, toNode(factory(...args))]),
  ]);
  return {
    ...chain(fields),
    ...Object.fromEntries(steps),
    withMessage: (message: string) => amend({ message }),
    withName: (name: string) => amend({ name }),
    withSeverity: (severity: Severity) => amend({ severity }),
  };
}
