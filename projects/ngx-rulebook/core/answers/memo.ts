import type { RuleResult } from '../report/result';
import type { RuleNode } from '../tree/node';
import { type Mode, type Outcome, PENDING, STOP } from '../tree/outcome';
import { type Call, NONE } from './call';
import { moveTo, startsAt } from './moving-paths';
import type { Demands, Mark, Progress } from './progress';

/** Most memos have no failure or no demand, and one list serves them all. Nothing is ever added to a memo's lists. */
const EMPTY: never[] = [];

/**
 * What came of a rule at a field or a row, so that a later pass can step over it. That makes a keystroke or an answer in a
 * long list cheap. Whoever changes the value drops the memo.
 */
export class Memo {
  readonly #mode: Mode;
  readonly #isPartial: boolean;
  readonly #tags: unknown;
  readonly #passCount: number;
  readonly #demands: Demands;
  readonly #failures: RuleResult[];
  readonly #rule: RuleNode;

  /** Remembers what a pass has found since the mark, unless that could change while the value stays the same. */
  static of(rule: RuleNode, outcome: Outcome, pass: Progress, mark: Mark): Memo | undefined {
    if (outcome & (PENDING | STOP) || pass.outputs !== mark.outputs) return undefined;
    const calls = pass.calls.length > mark.calls ? pass.calls.slice(mark.calls) : NONE;
    return allStand(calls, pass) ? new Memo(rule, outcome, calls, pass, mark) : undefined;
  }

  private constructor(
    rule: RuleNode,
    readonly outcome: Outcome,
    readonly calls: readonly Call[],
    pass: Progress,
    mark: Mark,
  ) {
    this.#rule = rule;
    this.#mode = pass.mode;
    this.#isPartial = pass.isPartial;
    this.#tags = pass.tags;
    this.#passCount = pass.passCount - mark.passCount;
    this.#failures = pass.failures.length > mark.failures ? pass.failures.slice(mark.failures) : EMPTY;
    this.#demands = pass.demands.length > mark.demands ? pass.demands.splice(mark.demands) : EMPTY;
    pass.demands.push(this.#demands);
  }

  /** Adds its findings to a pass if they hold there, and says whether they do. */
  repeat(rule: RuleNode, pass: Progress): boolean {
    const { calls } = this;
    if (rule !== this.#rule || pass.mode !== this.#mode || pass.isPartial !== this.#isPartial) return false;
    if (pass.tags !== this.#tags || (calls.length && !allStand(calls, pass))) return false;
    if (this.#failures.length && !this.#repeatFailures(pass)) return false;
    for (const call of calls) pass.calls.push(call);
    pass.demands.push(this.#demands);
    pass.passCount += this.#passCount;
    return true;
  }

  #repeatFailures(pass: Progress): boolean {
    // Only a run of the rule stops at the very failure that fills the report.
    if (pass.failures.length + this.#failures.length >= pass.maxFailures) return false;
    for (let index = 0; index < this.#failures.length; index++) {
      if (startsAt(this.#failures[index].path, pass)) continue;
      // The application's code may have put the row's number in a message.
      if (this.calls.length) return false;
      this.#failures[index] = moveTo(this.#failures[index], pass);
    }
    for (const failure of this.#failures) pass.failures.push(failure);
    return true;
  }
}

/** Whether calls have answered, and rest on nothing outside the current value but signals that are unchanged. */
function allStand(calls: readonly Call[], { frame }: Progress): boolean {
  const level = frame?.level ?? 0;
  for (const call of calls) {
    if (call.state === 'pending' || call.state === 'outdated' || call.reach < level || call.hasStaleSignal)
      return false;
  }
  return true;
}
