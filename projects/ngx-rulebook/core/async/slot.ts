import type { Key } from '../report/result';
import { readField } from '../run/position';
import type { Descent, RuleNode } from '../tree/node';
import type { Call } from './call';
import { type Memo, NONE } from './memo';

/** Neighbouring fields or rows that are remembered together, on a slot of their own. */
export interface Block {
  readonly rule: RuleNode;
  readonly slot: Slot;
  readonly end: number;
}

/**
 * One place in the data, with what is known of it. Its value is read once, so every pass sees the same, even through a
 * getter that makes a new object each time.
 */
export class Slot {
  /** Its rules are skipped. */
  isDisabled = false;
  memos: Memo<Slot>[] | undefined;
  calls: Call[] | undefined;
  children: Map<Key, Slot> | undefined;
  private blocks: Map<Descent, Block[]> | undefined;
  /** The slots of the blocks whose memos include this one's. */
  private joined: Slot[] | undefined;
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

  blocksOf(rules: Descent): Block[] {
    let blocks = this.blocks?.get(rules);
    if (!blocks) (this.blocks ??= new Map()).set(rules, (blocks = []));
    return blocks;
  }

  join(block: Slot): void {
    if (!this.joined) this.joined = [block];
    else if (!this.joined.includes(block)) this.joined.push(block);
  }

  /** Makes the next pass come here. Answers are kept. */
  invalidate(): void {
    this.forget();
    this.parent?.invalidate();
  }

  /** Drops the outcomes here and beneath, whose paths are out of date. */
  moved(): void {
    this.forget();
    this.standIns = undefined;
    this.children?.forEach((child) => {
      child.moved();
    });
  }

  /** Takes a new value, and forgets all about the old one. */
  replace(value: unknown): void {
    this.value = value;
    this.calls = this.children = this.blocks = this.standIns = undefined;
    this.invalidate();
  }

  private forget(): void {
    for (const block of this.joined ?? NONE) block.memos = undefined;
    this.memos = this.joined = undefined;
  }
}
