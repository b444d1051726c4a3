import type { Outputs } from '../report/report';
import type { Key, Params, Path, RuleResult } from '../report/result';
import type { Mode, Outcome } from './outcome';
import type { AsyncRuleContext, AsyncRuleOptions, Rule, RuleContext, RuleOptions, Unchecked } from './rule';
import type { Span } from './span';

/** Why a rule failed. The evaluator joins it with the rule's options to make a result. */
export interface Problem extends Partial<
  Pick<RuleResult, 'name' | 'params' | 'severity' | 'isDisplayable' | 'source' | 'children' | 'cause'>
> {
  /** The default message, with placeholders. */
  readonly template?: string;
  /** A finished message from elsewhere, which may quote the user and so is never filled. */
  readonly text?: string;
  /** Where the failure lies, from the rule's value. */
  readonly path?: Path;
}

/** A rule gives nothing when it passes and a problem when it fails. One that ran others gives their outcome. */
export type Verdict = undefined | Problem | Outcome;

export type Evaluate = (value: unknown, run: Evaluator, self: RuleNode) => Verdict;

/** The application's own code, whose types its factory has checked. */
export type UserFunction<R = unknown> = (value: Unchecked, context: RuleContext<Unchecked>) => R;

/** The application's own code that answers later. */
export interface Task {
  readonly start: (value: Unchecked, context: AsyncRuleContext<Unchecked>) => unknown;
  readonly options: AsyncRuleOptions;
}

/**
 * What a rule is to the composite that holds it:
 * - `field`, `row` and `entry`: it checks one field, every row of a list, or every value of a record;
 * - `condition`: it only answers a question, as under `when` and `not`;
 * - `case` and `otherwise`: it runs only if it is chosen, or only if no case is;
 * - `alternative`: one of several, of which one must pass;
 * - `part`: it checks the composite's own value, or what that was converted to.
 */
export type Role = 'field' | 'row' | 'entry' | 'condition' | 'case' | 'otherwise' | 'alternative' | 'part';

/** A child of a composite. */
export interface Branch {
  readonly rule: RuleNode;
  readonly role: Role;
  /** The field that it checks, or `*` for every row or entry. */
  readonly key?: string;
  /** What chooses a case: a value of the key, a class's name, or the index that it shares with its condition. */
  readonly label?: string | number;
}

/** The rule for one field of an object, or for one entry of a record. */
export interface KeyedBranch extends Branch {
  readonly key: string;
}

/** A rule for each of an object's fields, or one rule for all of a list's rows. */
export type Descent = readonly KeyedBranch[] | RuleNode;

/** Why a sequence skips the rest of its rules. */
export const HELD_BACK = 'an earlier rule failed';

/** What a rule may ask of the run that it is part of. */
export interface Evaluator {
  readonly failures: RuleResult[];
  passCount: number;
  /** The run is inside `partial`, where the rules of a field that is `undefined` are skipped. */
  isPartial: boolean;
  /** The path of the current value. */
  readonly path: Path;
  outputs: Outputs;
  readonly mode: Mode;
  /** Whether tags or a trace need the run to come by every rule. */
  readonly isObserved: boolean;
  /** Runs a rule on the current value. */
  visit(rule: RuleNode, value: unknown): Outcome;
  /** Runs a rule whose failures the caller may drop or soften. */
  attempt(rule: RuleNode, value: unknown, mode: Mode): Outcome;
  /** Runs a condition, whatever the run's tags. */
  ask(condition: RuleNode, value: unknown): Outcome;
  /** Runs rules on an object's fields or a list's rows. */
  descend(holder: object, rules: Descent): Outcome;
  skip(rule: RuleNode, reason: string): void;
  fail(rule: RuleNode, problem: Problem): Outcome;
  /** Ends the run, because the data is beyond the limits. */
  halt(reason: 'tooDeep' | 'circular'): Outcome;
  /** Whether a composite should leave its remaining children. */
  isOver(outcome: Outcome): boolean;
  /** A form wants the failures of one control further down, and will check the current value as a whole afterwards. */
  readonly isPassingThrough?: boolean;
  /** The one way into the application's code, so that a run can remember the answer and learn what was read. */
  call<R>(fn: UserFunction<R>, value: unknown): R;
  /** Only a run that can wait has it. See {@link answerOf}. */
  resolve?(task: Task, value: unknown): unknown;
  /** Whether a form has disabled the control at this path, which starts at the current value. */
  isDisabledAt?(path: Path): boolean;
  /** Tells a form that a `required` rule is in force for the current value. */
  readonly demand?: (rule: RuleNode) => void;
}

/** What a factory says of its rule. */
export interface Definition {
  readonly kind: string;
  readonly name?: string;
  readonly params?: Params;
  /** The parameters that a function gives during the run, and that `params` therefore cannot. */
  readonly computed?: readonly string[];
  /** What else decides the verdict, and is neither a parameter of its results nor an option. */
  readonly details?: Params;
  /** What an async rule waits for. */
  readonly task?: Task;
  readonly branches?: () => readonly Branch[];
  readonly evaluate: Evaluate;
  /** Values that the rule is sure to pass, so that a list of rules need not run it for them. */
  readonly span?: Partial<Span>;
  /** Makes a composite again with more options, since its `evaluate` depends on them. */
  readonly amend?: (options: RuleOptions) => RuleNode;
}

/** The inside of every {@link Rule}. One class for all keeps the evaluator's property reads fast. */
export class RuleNode implements Rule {
  declare readonly kind: string;
  declare readonly name: string;
  declare readonly params: Params;
  declare readonly computed: Definition['computed'];
  declare readonly details: Definition['details'];
  declare readonly options: AsyncRuleOptions;
  declare readonly task: Task | undefined;
  declare readonly branches: (() => readonly Branch[]) | undefined;
  declare readonly evaluate: Evaluate;
  declare readonly span: Definition['span'];
  declare readonly amend: Definition['amend'];

  constructor(definition: Definition, options?: RuleOptions) {
    this.kind = definition.kind;
    this.name = options?.name ?? definition.name ?? definition.kind;
    this.params = definition.params ?? {};
    this.computed = definition.computed;
    this.details = definition.details;
    this.options = { ...options };
    this.task = definition.task;
    this.branches = definition.branches;
    this.evaluate = definition.evaluate;
    this.span = definition.span;
    this.amend = definition.amend;
    Object.freeze(this);
  }
}

/** A path with a rule's `at` option added. */
export function withAt(path: Path, at: Key | Path | undefined): Path {
  return at === undefined ? path : path.concat(at);
}

export const ASYNC_IN_SYNC = 'These rules hold an async rule. Run them with validateAsync or assertValidAsync.';

/** Stands in for an answer, or an output, that has not come. */
export const WAITING = /* @__PURE__ */ Symbol();

export function taskOf(start: Task['start'], options?: AsyncRuleOptions): Task {
  return { start, options: { ...options } };
}

/** Gives a task's answer, or {@link WAITING}. */
export function answerOf(task: Task, value: unknown, run: Evaluator): unknown {
  if (!run.resolve) throw new Error(ASYNC_IN_SYNC);
  return run.resolve(task, value);
}
