import type { Outputs } from '../report/report';
import type { Key, Path, RuleResult } from '../report/result';
import type { Severity } from '../report/severity';

/**
 * An immutable node of a rule tree, for values of type `T` that stand in a parent of type `P`.
 * It holds no value and no result, so one instance serves any number of runs at once.
 */
export interface Rule<in T = unknown, in P = unknown> {
  /** The factory that made it. */
  readonly kind: string;
  readonly name: string;
  /** For the type checker only: it makes a rule for a base type fit where one for a subtype is asked for. */
  readonly '~accepts'?: (value: T, parent: P) => void;
}

/** A rule, or a list of rules that must all pass. */
export type RuleLike<T = unknown, P = unknown> = Rule<T, P> | readonly RuleLike<T, P>[];

/** Stands for a type that cannot be inferred. `unknown` would refuse every typed rule, and `never` every value. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unchecked = any;

/** Rules for any type, for functions whose value comes from outside the type system. */
export type AnyRule = RuleLike<Unchecked, Unchecked>;

/** The values that stand for "not given". */
export type Nil = null | undefined;

/** The type that a rule is for, without the `null` and `undefined` that it can also judge. */
export type Model<T> = unknown extends T ? T : NonNullable<T>;

/** The last argument of every factory. */
export interface RuleOptions {
  /** Identifies the rule: the key in `control.errors` and for translations. */
  readonly name?: string;
  /** Text with `{param}` placeholders, or a function of the result. */
  readonly message?: string | ((result: RuleResult) => string);
  /** Only `Exception`, the default, blocks. */
  readonly severity?: Severity;
  /** Lower runs first, and ties keep their order. The default is 0. */
  readonly priority?: number;
  /** False keeps the message from users. The rule still blocks. */
  readonly isDisplayable?: boolean;
  /** Where the rule came from. */
  readonly source?: string;
  /** Labels for running a subset of a tree. */
  readonly tags?: readonly string[];
  /** On an object's or a list's rule: the field, or the path of the field, that the failure belongs to. */
  readonly at?: Key | Path;
}

/** The options of a rule that answers later. */
export interface AsyncRuleOptions extends RuleOptions {
  /** How long a form waits for more typing before it asks. The default is 250. */
  readonly debounceMs?: number;
  /** How long to wait for the answer. The default is 10,000. */
  readonly timeoutMs?: number;
  /** What a rejection or a timeout does. The default is `'block'`. */
  readonly onError?: 'block' | 'warn';
}

/** Names a service: its class, or any other key, such as an `InjectionToken`. */
export type Token<S> = (abstract new (...args: never[]) => S) | { toString(): string };

/** What a rule can see beside its value. */
export interface RuleContext<P = unknown> {
  /** The object or list that holds the value. */
  readonly parent: P;
  /** The value that the run began with. */
  readonly root: unknown;
  readonly path: Path;
  /** What earlier lookups have found. */
  readonly outputs: Outputs;
  /** Gives the service for a class or another token, and throws if there is none. */
  readonly get: <S>(token: Token<S>) => S;
}

/** What an async rule can see beside its value. */
export interface AsyncRuleContext<P = unknown> extends RuleContext<P> {
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** The part of an observable that the engine uses. */
export interface Subscribable<T> {
  subscribe(observer: { next(value: T): void; error(cause: unknown): void; complete(): void }): { unsubscribe(): void };
}

/** An answer that comes later. Of an observable, the first value counts. */
export type Deferred<T> = PromiseLike<T> | Subscribable<T>;
