import { UNCHECKED } from '../report/message';
import type { Outputs, Report, TraceEntry } from '../report/report';
import { type Key, type Path, type RuleResult, isFault } from '../report/result';
import { blocks } from '../report/severity';
import { type Descent, type Evaluator, type Problem, type RuleNode, type UserFunction } from '../tree/node';
import {
  BLOCKED,
  BLOCKED_HERE,
  BLOCKED_PART,
  BLOCKED_WHOLE,
  EAGER,
  FAULT,
  MISMATCH,
  type Mode,
  type Outcome,
  PENDING,
  QUESTION,
  QUIET,
  RAN,
  SKIPPED,
  STOP,
  TENTATIVE,
} from '../tree/outcome';
import { type Search, hasTag, searchFor } from '../tree/search';
import { Context } from './context';
import { immediate } from './deferred';
import { type Reporter, describeFailure } from './describe';
import type { RunOptions } from './options';
import { type Frame, NO_FIELDS, pathOf, readMember } from './position';

export const MOST_LEVELS = 256;

/** The evaluator: one synchronous walk of a rule tree over a value. */
export class Run implements Evaluator {
  readonly failures: RuleResult[] = [];
  passCount = 0;
  isPartial = false;
  outputs: Outputs = {};
  readonly trace: TraceEntry[] | undefined;
  /** The tags that a rule needs. Undefined beneath a rule that has one, where everything runs. */
  tags: readonly string[] | undefined;
  frame: Frame | undefined;
  key: Key = 0;
  isTruncated = false;
  readonly maxFailures: number;
  /** How many traced rules are open. */
  #depth = 0;
  #holdsTag: Search | undefined;

  constructor(
    readonly root: unknown,
    protected readonly options: RunOptions = {},
    public mode: Mode = 0,
  ) {
    options.signal?.throwIfAborted();
    this.tags = options.tags;
    this.maxFailures = options.maxFailures ?? 10_000;
    if (options.trace) this.trace = [];
  }

  get path(): Path {
    return pathOf(this.frame, this.key);
  }

  get isObserved(): boolean {
    return this.tags !== undefined || this.trace !== undefined;
  }

  report(): Report {
    const { failures, passCount, outputs, trace, isTruncated } = this;
    const errors: RuleResult[] = [];
    const warnings: RuleResult[] = [];
    for (const failure of failures) {
      if (blocks(failure)) errors.push(failure);
      else if (failure.severity === 'Warning') warnings.push(failure);
    }
    const isValid = !errors.length && !isTruncated;
    const report: Report = { isValid, failures, errors, warnings, passCount, failCount: failures.length, outputs };
    if (isTruncated) report.truncated = true;
    if (trace) report.trace = trace;
    return report;
  }

  visit(rule: RuleNode, value: unknown): Outcome {
    const close = this.isObserved && rule.kind ? this.open(rule) : undefined;
    if (close === null) return SKIPPED;
    let outcome = RAN;
    try {
      const verdict = rule.evaluate(value, this, rule);
      if (verdict === undefined) this.passCount++;
      else outcome = typeof verdict === 'number' ? verdict : this.fail(rule, verdict);
    } catch (cause) {
      outcome = this.recover(rule, cause);
    }
    close?.(outcome);
    return outcome;
  }

  attempt(rule: RuleNode, value: unknown, mode: Mode): Outcome {
    const outer = this.mode;
    this.mode = mode | TENTATIVE | (outer & QUESTION);
    const outcome = this.visit(rule, value);
    this.mode = outer;
    return outcome;
  }

  ask(condition: RuleNode, value: unknown): Outcome {
    const { tags } = this;
    this.tags = undefined;
    const outcome = this.attempt(condition, value, QUIET | QUESTION);
    this.tags = tags;
    return outcome;
  }

  descend(holder: object, rules: Descent): Outcome {
    const { frame, key } = this;
    for (let above = frame; above; above = above.above) {
      if (above.holder === holder && holder !== NO_FIELDS) return this.halt('circular');
    }
    const level = frame ? frame.level + 1 : 1;
    if (level > MOST_LEVELS) return this.halt('tooDeep');
    // `each` has made sure that its holder is an array.
    const { length } = isForRows(rules) ? (holder as readonly unknown[]) : rules;
    this.frame = { holder, key, level, above: frame };
    const outcome = length ? this.enterRange(rules, holder, 0, length) : RAN;
    this.frame = frame;
    this.key = key;
    return outcome & ~BLOCKED_HERE;
  }

  skip({ kind, name }: RuleNode, reason: string): void {
    this.trace?.push({ kind, name, path: this.path, depth: this.#depth, status: 'skipped', reason });
  }

  fail(rule: Reporter, problem: Problem): Outcome {
    let outcome = RAN;
    let severity = rule.options.severity ?? problem.severity ?? 'Exception';
    if (isFault(problem)) {
      outcome |= FAULT;
      severity = rule.options.onError === 'warn' ? 'Warning' : 'Exception';
    }
    if (blocks({ severity })) {
      const here = (rule.options.at ?? problem.path?.[0]) === undefined ? BLOCKED_WHOLE : BLOCKED_PART;
      outcome |= BLOCKED | here | (problem.params?.['reason'] === 'wrongType' ? MISMATCH : 0);
      if (this.mode & QUIET && !(outcome & FAULT)) return outcome;
    }
    if (this.failures.push(describeFailure(rule, problem, severity, this)) < this.maxFailures) return outcome;
    this.isTruncated = true;
    return outcome | BLOCKED | STOP;
  }

  halt(reason: 'tooDeep' | 'circular'): Outcome {
    const text = `This data ${reason === 'circular' ? 'contains itself' : `is nested over ${MOST_LEVELS} levels deep`}.`;
    return STOP | this.fail({ name: reason, options: {} }, { text, params: { reason }, cause: new RangeError(text) });
  }

  isOver(outcome: Outcome): boolean {
    return outcome > RAN && (outcome & (this.mode & EAGER ? STOP | BLOCKED : STOP)) !== 0;
  }

  call<R>(fn: UserFunction<R>, value: unknown): R {
    return immediate(fn(value, new Context(this.root, this.outputs, this.frame, this.key, this.options.services)));
  }

  /** Enters the fields or the rows from `start` up to `end`. */
  protected enterRange(rules: Descent, holder: object, start: number, end: number): Outcome {
    let outcome = SKIPPED;
    if (isForRows(rules)) {
      for (let index = start; index < end && !this.isOver(outcome); index++) {
        this.key = index;
        outcome |= this.enter(rules, holder);
      }
    } else {
      for (let index = start; index < end && !this.isOver(outcome); index++) {
        this.key = rules[index].key;
        outcome |= this.enter(rules[index].rule, holder);
      }
    }
    return outcome;
  }

  /** Runs a rule on the holder's field at the current key. */
  protected enter(rule: RuleNode, holder: object): Outcome {
    try {
      return this.visit(rule, readMember(holder, this.key));
    } catch (cause) {
      return this.recover(rule, cause);
    }
  }

  protected recover(rule: RuleNode, cause: unknown): Outcome {
    return this.fail(rule, { text: UNCHECKED, params: { reason: 'unchecked' }, cause });
  }

  /**
   * Starts a rule in a run with tags or a trace, and gives the way to end it, or null if the tags leave it out.
   * It does not run the rule itself, so that it takes no room on the stack at each level of deep data.
   */
  protected open(rule: RuleNode): ((outcome: Outcome) => void) | null {
    const { tags, trace, failures } = this;
    const isTagged = (node: RuleNode): boolean => hasTag(node, tags);
    const isLeftOut = tags && (this.#holdsTag ??= searchFor(isTagged))(rule) === false;
    // In a finished run, a rule that never got a verdict was held back, so that is what its entry says at first.
    this.skip(rule, isLeftOut ? 'it has none of the tags' : 'a sync rule of the same value failed');
    const entry = trace?.at(-1);
    if (entry && this.mode & QUESTION) entry.isCondition = true;
    if (isLeftOut) return null;

    const mark = failures.length;
    if (isTagged(rule)) this.tags = undefined;
    this.#depth++;
    return (outcome) => {
      this.#depth--;
      this.tags = tags;
      const hasFailed = outcome & BLOCKED || (!rule.branches && failures.length > mark);
      if (entry && (hasFailed || !(outcome & PENDING))) {
        entry.status = hasFailed ? 'failed' : 'passed';
        delete entry.reason;
      }
    };
  }
}

/** It asks for the array, which the benchmark `orders` shows to be faster than `instanceof`. */
export function isForRows(rules: Descent): rules is RuleNode {
  return !Array.isArray(rules);
}
