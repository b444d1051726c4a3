import type { Path, RuleResult } from './result';

/** What lookups have found, by name. */
export type Outputs = Readonly<Record<string, unknown>>;

/** One rule's part in a run. */
export interface TraceEntry {
  kind: string;
  name: string;
  path: Path;
  /** How many rules enclose this one. */
  depth: number;
  status: 'passed' | 'failed' | 'skipped';
  /** Why the rule was skipped. */
  reason?: string;
  /** Present when the rule only answered a question of the rule above it, as in `when` and `not`. */
  isCondition?: true;
}

/** The outcome of a run, as plain data. */
export interface Report {
  /** True when nothing blocks. */
  isValid: boolean;
  /** Failures of every severity, in evaluation order. */
  failures: RuleResult[];
  /** The failures that block. */
  errors: RuleResult[];
  /** The failures with the severity `Warning`. */
  warnings: RuleResult[];
  passCount: number;
  failCount: number;
  outputs: Outputs;
  /** Present when the run stopped at `maxFailures`. */
  truncated?: true;
  /** Present when the run was given `trace: true`. */
  trace?: TraceEntry[];
}
