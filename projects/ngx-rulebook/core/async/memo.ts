import type { Outputs, TraceEntry } from '../report/report';
import type { RuleResult } from '../report/result';
import type { RuleNode } from '../tree/node';
import type { Mode, Outcome } from '../tree/outcome';
import type { Call } from './call';

/** A `required` rule that is in force for a value. */
export interface Demand<Place> {
  readonly slot: Place;
  readonly rule: RuleNode;
}

/** All that came of one rule on one slot, kept so that a later pass can step over it. */
export interface Memo<Place> {
  readonly rule: RuleNode;
  readonly mode: Mode;
  readonly tags: readonly string[] | undefined;
  readonly depth: number;
  /** The outputs that the rule began with, and those that it left. */
  readonly outputsBefore: Outputs;
  readonly outputs: Outputs;
  readonly outcome: Outcome;
  readonly passCount: number;
  readonly failures: readonly RuleResult[];
  readonly calls: readonly Call[];
  /** The outputs that each of the calls was given. */
  readonly callOutputs: readonly Outputs[];
  readonly demands: readonly Demand<Place>[];
  readonly trace: readonly TraceEntry[];
}

export const NONE: readonly never[] = [];

/** What was added to a list after the mark. Most memos have nothing, and share one empty list. */
export function since<T>(list: readonly T[], mark: number): readonly T[] {
  return list.length > mark ? list.slice(mark) : NONE;
}

export function append<T>(list: T[], items: readonly T[]): void {
  for (let index = 0; index < items.length; index++) list.push(items[index]);
}

/** Whether a memo holds for a rule that begins with these outputs. */
export function fitsOutputs({ outputsBefore, outputs, calls }: Memo<unknown>, present: Outputs): boolean {
  if (outputsBefore === present || (outputs === outputsBefore && !calls.some((call) => call.readsOutputs))) return true;
  const [these, those] = [Object.entries(outputsBefore).flat(), Object.entries(present).flat()];
  return these.length === those.length && these.every((part, index) => Object.is(part, those[index]));
}
