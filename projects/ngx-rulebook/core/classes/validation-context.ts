import { validateAsync } from '../answers/validate-async';
import type { Report } from '../report/report';
import { type RuleResult, isError } from '../report/result';
import type { RunOptions } from '../run/options';
import { validate } from '../run/validate';
import { toNode } from '../tree/all';
import type { RuleNode } from '../tree/node';
import type { AnyRule } from '../tree/rule';
import { holdsAsync } from '../tree/search';
import { listResults } from './list-results';
import { RulePolicy } from './rule-policy';

/** Where a `ValidationContext` stands. */
export const ValidationContextState = { NotEvaluated: 'NotEvaluated', Success: 'Success', Failure: 'Failure' } as const;

/** One of the values of {@link ValidationContextState}. */
export type ValidationContextState = (typeof ValidationContextState)[keyof typeof ValidationContextState];

interface Entry {
  readonly rule: RulePolicy | RuleNode;
  readonly value: unknown;
  readonly source: string | undefined;
}

/**
 * Collects rules with their targets, runs them in priority order, and keeps the results.
 *
 * @example
 * const isValid = new ValidationContext().addRule(new IsTrue('terms', 'Accept the terms.', accepted, true))
 *   .addRule(signupRules, signup).renderRules().isValid();
 */
export class ValidationContext {
  private entries: Entry[] = [];
  private source: string | undefined;
  private last: { results: readonly RuleResult[]; state: ValidationContextState } = {
    results: [],
    state: 'NotEvaluated',
  };
  /** Counts changes, so that a slow run cannot overwrite what came after it. */
  private version = 0;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly options: Omit<RunOptions, 'trace'> = {}) {}

  /** The passed and failed results of the last run, in priority order. */
  get results(): readonly RuleResult[] {
    return this.last.results;
  }

  get state(): ValidationContextState {
    return this.last.state;
  }

  /** Adds a class rule, or a rule with the value to check. */
  addRule(...[rule, ...rest]: [policy: RulePolicy] | [rule: AnyRule, value: unknown]): this {
    const isPolicy = rule instanceof RulePolicy;
    const node = isPolicy ? rule : toNode(rule);
    if (!isPolicy && !rest.length) throw new TypeError('Give the value to check as well: addRule(rule, value).');
    this.entries.push({ rule: node, value: rest[0], source: this.source });
    return this.update(this.results, 'NotEvaluated');
  }

  /** Names the source of the rules added from here on, and of earlier ones that have none. */
  withSource(source: string): this {
    this.source = source;
    this.entries = this.entries.map((entry) => ({ ...entry, source: entry.source ?? source }));
    return this;
  }

  /** Runs the rules. It throws if one of them is async. */
  renderRules(): this {
    if (this.entries.some(({ rule }) => !(rule instanceof RulePolicy) && holdsAsync(rule))) {
      throw new Error('This context holds an async rule. Use renderRulesAsync().');
    }
    const options = { ...this.options, trace: true };
    return this.conclude(
      this.inOrder().map(({ rule, value, source }) =>
        rule instanceof RulePolicy ? ofPolicy(rule, source) : ofReport(validate(rule, value, options), source),
      ),
    );
  }

  /** Runs the rules, and awaits the async ones. If the context changes meanwhile, this run's results are dropped. */
  async renderRulesAsync(): Promise<this> {
    const { version } = this.update(this.results, 'NotEvaluated');
    const options = { ...this.options, trace: true };
    const parts = await Promise.all(
      this.inOrder().map(async ({ rule, value, source }) =>
        rule instanceof RulePolicy
          ? ofPolicy(rule, source)
          : ofReport(await validateAsync(rule, value, options), source),
      ),
    );
    return version === this.version ? this.conclude(parts) : this;
  }

  /** Removes the rules, the results and the source. */
  clear(): this {
    this.entries = [];
    this.source = undefined;
    return this.update([], 'NotEvaluated');
  }

  /** True when the rules have run since the last was added, and nothing blocks. */
  isValid(): boolean {
    return this.state === 'Success';
  }

  /** True when the last run had a failure that blocks. */
  hasRuleViolations(): boolean {
    return this.state === 'Failure' || this.results.some(isError);
  }

  /** Calls the listener whenever the results or the state change, until the returned function is called. */
  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private inOrder(): Entry[] {
    const priority = ({ rule }: Entry): number => (rule instanceof RulePolicy ? rule : rule.options).priority ?? 0;
    return [...this.entries].sort((a, b) => priority(a) - priority(b));
  }

  private conclude(parts: readonly Part[]): this {
    const results = parts.flatMap((part) => part.results);
    return this.update(results, parts.every(({ isValid }) => isValid) ? 'Success' : 'Failure');
  }

  private update(results: readonly RuleResult[], state: ValidationContextState): this {
    this.version++;
    this.last = { results, state };
    for (const listener of this.listeners) listener();
    return this;
  }
}

/** What came of one entry. */
interface Part {
  readonly results: readonly RuleResult[];
  readonly isValid: boolean;
}

function ofPolicy(policy: RulePolicy, source: string | undefined): Part {
  const result = policy.execute();
  return { results: withSource([result], source), isValid: !isError(result) };
}

function ofReport(report: Report, source: string | undefined): Part {
  return { results: withSource(listResults(report), source), isValid: report.isValid };
}

function withSource(results: RuleResult[], source: string | undefined): RuleResult[] {
  if (source !== undefined) for (const result of results) result.source ??= source;
  return results;
}
