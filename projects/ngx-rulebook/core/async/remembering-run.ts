import type { Outputs } from '../report/report';
import type { RunOptions } from '../run/options';
import { Run } from '../run/run';
import { type Descent, RuleNode } from '../tree/node';
import { type Outcome, QUESTION, RAN, SKIPPED, STOP } from '../tree/outcome';
import type { Call } from './call';
import { type Demand, type Memo, NONE, append, fitsOutputs, since } from './memo';
import { type Block, Slot } from './slot';

const NO_OUTPUTS: Outputs = /* @__PURE__ */ Object.freeze({});

/** A slot keeps a memo for each rule and set of outputs that reaches it, and then drops the oldest. */
const MOST_MEMOS = 16;

const BLOCK_SIZE = 16;

/** The part of a resumable run that remembers what came of each field and row, and steps over those that still hold. */
export abstract class RememberingRun extends Run {
  /** The calls that the last pass depends on: those that are pending, and those that read something. */
  calls: Call[] = [];
  /** The `required` rules that the last pass found in force. */
  demands: Demand<Slot>[] = [];
  protected passes = 0;
  /** Calls that were needed in this pass or a later one are known to be current. */
  private trustedSince = Infinity;
  protected slot: Slot;
  private holder: Slot;

  constructor(
    private readonly top: Slot,
    options: RunOptions,
  ) {
    super(top.value, options);
    this.slot = this.holder = top;
  }

  /** Makes the visit of one value's rules. */
  protected abstract syncFirst(visit: () => Outcome, mayRelease: boolean): Outcome;

  protected runPass(rule: RuleNode, areReadsCurrent: boolean): void {
    this.passes++;
    this.trustedSince = areReadsCurrent ? this.passes - 1 : Infinity;
    this.root = this.top.value;
    this.failures = [];
    this.calls = [];
    this.demands = [];
    this.outputs = NO_OUTPUTS;
    this.passCount = 0;
    this.isTruncated = false;
    this.trace &&= [];
    this.settle(rule, this.top);
  }

  /** Goes through a wide object or a long list in blocks, so that a pass steps over most of it a block at a time. */
  protected override enterRange(rules: Descent, holder: object, start: number, end: number): Outcome {
    const outer = this.holder;
    this.holder = this.slot.holding(holder);
    const outcome =
      end > BLOCK_SIZE ? this.enterBlocks(rules, holder, end) : super.enterRange(rules, holder, start, end);
    this.holder = outer;
    return outcome;
  }

  protected override enter(rule: RuleNode): Outcome {
    try {
      return this.settle(rule, this.holder.child(this.key));
    } catch (cause) {
      return this.recover(rule, cause);
    }
  }

  private enterBlocks(rules: Descent, holder: object, length: number): Outcome {
    let outcome = SKIPPED;
    for (let start = 0; start < length && !this.isOver(outcome); start += BLOCK_SIZE) {
      const { rule, slot } = this.blockAt(rules, holder, start, Math.min(start + BLOCK_SIZE, length));
      outcome |= this.settle(rule, slot);
    }
    return outcome;
  }

  private blockAt(rules: Descent, holder: object, start: number, end: number): Block {
    const blocks = this.holder.blocksOf(rules);
    const known = blocks.at(start / BLOCK_SIZE);
    if (known?.end === end) return known;
    // The last block of a list changes with its length.
    const slot = known?.slot ?? new Slot(holder);
    slot.invalidate();
    return (blocks[start / BLOCK_SIZE] = { rule: this.blockRule(rules, holder, start, end, slot), slot, end });
  }

  private blockRule(rules: Descent, holder: object, start: number, end: number, slot: Slot): RuleNode {
    const evaluate = (): Outcome => {
      const outcome = super.enterRange(rules, holder, start, end);
      for (let index = start; index < end; index++) {
        this.holder.children?.get(rules instanceof RuleNode ? index : rules[index].key)?.join(slot);
      }
      return outcome;
    };
    // With no kind, it stays out of traces.
    return new RuleNode({ kind: '', evaluate });
  }

  /** Runs a rule on a slot, or repeats what came of it before. */
  private settle(rule: RuleNode, slot: Slot): Outcome {
    if (slot.isDisabled && !(this.mode & QUESTION)) return RAN;
    const known = slot.memos && this.findMemo(rule, slot.memos);
    return known && this.isRepeatable(known) ? this.repeat(known) : this.record(rule, slot, known);
  }

  private record(rule: RuleNode, slot: Slot, outdated: Memo<Slot> | undefined): Outcome {
    const { mode, tags, depth, failures, calls, demands, trace = NONE, passCount, outputs } = this;
    const marks = [failures.length, calls.length, demands.length, trace.length];
    const outer = this.slot;
    this.slot = slot;
    const outcome = this.syncFirst(this.visit.bind(this, rule, slot.value), true);
    this.slot = outer;

    const ownCalls = since(calls, marks[1]);
    const memo = {
      rule,
      mode,
      tags,
      depth,
      outputsBefore: outputs,
      outputs: this.outputs,
      outcome,
      passCount: this.passCount - passCount,
      failures: since(failures, marks[0]),
      calls: ownCalls,
      callOutputs: ownCalls.length ? ownCalls.map((call) => call.outputs) : NONE,
      demands: since(demands, marks[2]),
      trace: since(trace, marks[3]),
    };
    const others = slot.memos?.filter((other) => other !== outdated).slice(1 - MOST_MEMOS);
    slot.memos = others ? [...others, memo] : [memo];
    return outcome;
  }

  /** What came of this rule here before, when it was run in the same way. */
  private findMemo(rule: RuleNode, memos: readonly Memo<Slot>[]): Memo<Slot> | undefined {
    for (let index = 0; index < memos.length; index++) {
      const memo = memos[index];
      const isAlike =
        memo.rule === rule && memo.mode === this.mode && memo.tags === this.tags && memo.depth === this.depth;
      if (isAlike && fitsOutputs(memo, this.outputs)) return memo;
    }
    return undefined;
  }

  private isRepeatable({ outcome, failures, calls, callOutputs }: Memo<Slot>): boolean {
    if (outcome & STOP || this.failures.length + failures.length >= this.maxFailures) return false;
    for (let index = 0; index < calls.length; index++) {
      const call = calls[index];
      call.outputs = callOutputs[index];
      if ((call.pass < this.trustedSince || call.readsOutputs) && !call.isCurrent()) return false;
    }
    return true;
  }

  private repeat({ outcome, passCount, failures, calls, demands, trace, outputs, outputsBefore }: Memo<Slot>): Outcome {
    append(this.failures, failures);
    append(this.demands, demands);
    if (this.trace) append(this.trace, trace);
    for (let index = 0; index < calls.length; index++) {
      calls[index].pass = this.passes;
      this.calls.push(calls[index]);
    }
    if (outputs !== outputsBefore) this.outputs = outputs;
    this.passCount += passCount;
    return outcome;
  }
}
