import type { Outputs, TraceEntry } from '../report/report';
import type { Key, RuleResult } from '../report/result';
import { readField } from '../run/position';
import type { RuleNode } from '../tree/node';
import type { Mode, Outcome } from '../tree/outcome';
import type { Call } from './call';

/** A `required` rule that is in force for a value. */
export interface Demand {
  readonly slot: Slot;
  readonly rule: RuleNode;
}

/** All that came of one rule on one slot, kept so that a later pass can step over it. */
export interface Memo {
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
  readonly demands: readonly Demand[];
  readonly trace: readonly TraceEntry[];
}

/**
 * One place in the data, with what is known of it. Its value is read once, so every pass sees the same, even through a
 * getter that makes a new object each time.
 */
export class Slot {
  /** Its rules are skipped. */
  isDisabled = false;
  memos: Memo[] | undefined;
  calls: Call[] | undefined;
  children: Map<Key, Slot> | undefined;
  private standIns: WeakMap<object, Slot> | undefined;

  constructor(
    public value: unknown,
    readonly parent?: Slot,
  ) {}

  child(key: Key): Slot {
    let child = this.children?.get(key);
    // Only a slot that holds an object or a list is asked for children.
    if (!child) (this.children ??= new Map()).set(key, (child = new Slot(readField(this.value as object, key), this)));
    return child;
  }

  /** The slot whose children are the holder's fields: this one, unless the value was converted or missing. */
  holding(holder: object): Slot {
    if (holder === this.value) return this;
    let standIn = this.standIns?.get(holder);
    if (!standIn) (this.standIns ??= new WeakMap()).set(holder, (standIn = new Slot(holder, this)));
    return standIn;
  }

  /** Makes the next pass come here. Answers are kept. */
  invalidate(): void {
    this.memos = undefined;
    this.parent?.invalidate();
  }

  /** Drops the outcomes here and beneath, whose paths are out of date. */
  moved(): void {
    this.memos = this.standIns = undefined;
    this.children?.forEach((child) => {
      child.moved();
    });
  }

  /** Takes a new value, and forgets all about the old one. */
  replace(value: unknown): void {
    this.value = value;
    this.calls = this.children = this.standIns = undefined;
    this.invalidate();
  }
}
