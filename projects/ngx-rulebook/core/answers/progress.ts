import type { Outputs, TraceEntry } from '../report/report';
import type { Path, RuleResult } from '../report/result';
import type { Frame } from '../run/position';
import type { Mode } from '../tree/outcome';
import type { Call } from './call';

/** A `required` rule that is in force at a place. */
export interface Demand {
  readonly place: object;
  readonly name: string;
}

/** The demands of a remembered field or row stay in a list of their own, which shows at a glance that none has changed. */
export type Demands = Demand | Demands[];

/** What a pass has found so far, and how it is running. */
export interface Progress {
  readonly failures: RuleResult[];
  /** Every call that the findings rest on. */
  readonly calls: Call[];
  /** The async calls that have yet to answer. */
  readonly waiting: Call[];
  readonly demands: Demands[];
  readonly trace: TraceEntry[] | undefined;
  passCount: number;
  outputs: Outputs;
  isTruncated: boolean;

  readonly maxFailures: number;
  readonly mode: Mode;
  readonly isPartial: boolean;
  readonly tags: readonly string[] | undefined;
  readonly frame: Frame | undefined;
  readonly key: Path[number];
}

/** How far a pass had come at one moment. The lists are given by their lengths. */
export class Mark {
  readonly failures: number;
  readonly calls: number;
  readonly waiting: number;
  readonly demands: number;
  readonly passCount: number;
  readonly outputs: Outputs;
  readonly #trace: number;
  readonly #isTruncated: boolean;

  constructor(pass: Progress) {
    this.failures = pass.failures.length;
    this.calls = pass.calls.length;
    this.waiting = pass.waiting.length;
    this.demands = pass.demands.length;
    this.passCount = pass.passCount;
    this.outputs = pass.outputs;
    this.#trace = pass.trace?.length ?? 0;
    this.#isTruncated = pass.isTruncated;
  }

  /** Takes back all that the pass has found since. */
  rewind(pass: Progress): void {
    pass.failures.length = this.failures;
    pass.calls.length = this.calls;
    pass.waiting.length = this.waiting;
    pass.demands.length = this.demands;
    pass.passCount = this.passCount;
    pass.outputs = this.outputs;
    if (pass.trace) pass.trace.length = this.#trace;
    pass.isTruncated = this.#isTruncated;
  }
}
