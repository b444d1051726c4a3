import type { Outputs } from '../report/report';
import type { Path } from '../report/result';
import { immediate } from '../run/deferred';
import type { RunOptions } from '../run/options';
import { Run } from '../run/run';
import { demandsValue } from '../tree/demands-value';
import { type Branch, HELD_BACK, type RuleNode, type Task, type UserFunction } from '../tree/node';
import { BLOCKED_HERE, type Mode, type Outcome, PENDING, QUESTION, RAN, STOP, TENTATIVE } from '../tree/outcome';
import { Call, type Host, WAITING } from './call';
import type { Demand, Memo, Slot } from './slot';

const NONE: readonly never[] = [];
const NO_OUTPUTS: Outputs = /* @__PURE__ */ Object.freeze({});

/** A slot keeps a memo for each rule and set of outputs that reaches it, and then drops the oldest. */
const MOST_MEMOS = 16;

/**
 * The evaluator, run in passes over the same data. A pass never waits: an async rule with no answer is left pending.
 * The next pass steps over what has not changed, and calls none of the application's code a second time.
 */
export class ResumableRun extends Run {
  /** The calls that the last pass depends on: those that are pending, and those that read something. */
  calls: Call[] = [];
  /** The `required` rules that the last pass found in force. */
  demands: Demand[] = [];
  private passes = 0;
  private slot: Slot;
  private holder: Slot;
  /** Async rules wait until the sync rules of their value are known to pass. */
  private isHolding = false;
  private hasHeld = false;

  constructor(
    private readonly rule: RuleNode,
    private readonly top: Slot,
    options: RunOptions = {},
    private readonly host: Host = options,
  ) {
    super(top.value, options);
    this.slot = this.holder = top;
  }

  /** Brings the failures up to date, and gives the calls that have yet to answer. */
  pass(): Call[] {
    this.passes++;
    this.root = this.top.value;
    this.failures = [];
    this.calls = [];
    this.demands = [];
    this.outputs = NO_OUTPUTS;
    this.passCount = 0;
    this.isTruncated = false;
    this.trace &&= [];
    this.settle(this.rule, this.top);
    return this.calls.filter(isPending);
  }

  override attempt(rule: RuleNode, value: unknown, mode: Mode): Outcome {
    return this.syncFirst(() => super.attempt(rule, value, mode), !this.isHolding);
  }

  override descend(holder: object, rules: readonly Required<Branch>[] | RuleNode): Outcome {
    const outer = this.holder;
    this.holder = this.slot.holding(holder);
    try {
      return super.descend(holder, rules);
    } finally {
      this.holder = outer;
    }
  }

  override skip(rule: RuleNode, reason: string): void {
    super.skip(rule, reason);
    // A field stays required while an earlier rule of its own sequence keeps `required` from running.
    if (reason === HELD_BACK && !this.tags) this.demand(rule);
  }

  demand(tree: RuleNode): void {
    const rule = this.host.wantsDemands && !(this.mode & TENTATIVE) && demandsValue(tree);
    if (rule) this.demands.push({ slot: this.slot, rule });
  }

  isDisabled(path: Path): boolean {
    let slot: Slot | undefined = this.slot;
    return !(this.mode & QUESTION) && path.some((key) => (slot = slot?.children?.get(key))?.isDisabled);
  }

  override call<R>(fn: UserFunction<R>, value: unknown): R {
    const call = this.recall(fn, value);
    if (isPending(call)) {
      try {
        call.result = immediate(call.invoke());
        call.state = 'answered';
      } catch (cause) {
        call.result = cause;
        call.state = 'failed';
      }
    }
    // The answer is the one that `fn` gave.
    return this.answer(call) as R;
  }

  resolve(task: Task, value: unknown): unknown {
    this.hasHeld ||= this.isHolding;
    const call = this.isHolding ? undefined : this.recall(task.start, value, task);
    const isWaiting = !call || isPending(call) || call.result === WAITING;
    if (isWaiting && task.output !== undefined) this.setOutput(task.output, WAITING);
    return this.answer(call);
  }

  protected override enter(rule: RuleNode): Outcome {
    try {
      return this.settle(rule, this.holder.child(this.key));
    } catch (cause) {
      return this.recover(rule, cause);
    }
  }

  protected override recover(rule: RuleNode, cause: unknown): Outcome {
    return cause === WAITING ? RAN | PENDING : super.recover(rule, cause);
  }

  /** Runs a rule on a slot, or repeats what came of it before. */
  private settle(rule: RuleNode, slot: Slot): Outcome {
    if (slot.isDisabled && !(this.mode & QUESTION)) return RAN;
    const known = this.memoOf(rule, slot);
    if (known && this.isRepeatable(known)) return this.repeat(known);

    const { mode, tags, depth, failures, calls, demands, trace = NONE, passCount, outputs } = this;
    const marks = [failures.length, calls.length, demands.length, trace.length];
    const outer = this.slot;
    this.slot = slot;
    const outcome = this.syncFirst(this.visit.bind(this, rule, slot.value), true);
    this.slot = outer;

    slot.memos = slot.memos?.filter((memo) => memo !== known).slice(1 - MOST_MEMOS) ?? [];
    if (outcome & STOP) return outcome;
    const ownCalls = since(calls, marks[1]);
    slot.memos.push({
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
    });
    return outcome;
  }

  /** What came of this rule here before, when it was run in the same way. */
  private memoOf(rule: RuleNode, { memos }: Slot): Memo | undefined {
    for (const memo of memos ?? NONE) {
      if (memo.rule !== rule || memo.mode !== this.mode || memo.tags !== this.tags || memo.depth !== this.depth)
        continue;
      if (memo.outputsBefore === this.outputs || !usesOutputs(memo) || areSame(memo.outputsBefore, this.outputs))
        return memo;
    }
    return undefined;
  }

  private isRepeatable({ failures, calls, callOutputs }: Memo): boolean {
    if (this.failures.length + failures.length >= this.maxFailures) return false;
    for (let index = 0; index < calls.length; index++) {
      calls[index].outputs = callOutputs[index];
      if (!calls[index].isCurrent()) return false;
    }
    return true;
  }

  private repeat(memo: Memo): Outcome {
    for (const failure of memo.failures) this.failures.push(failure);
    for (const call of memo.calls) {
      call.pass = this.passes;
      this.calls.push(call);
    }
    for (const demand of memo.demands) this.demands.push(demand);
    for (const entry of memo.trace) this.trace?.push(entry);
    if (memo.outputs !== memo.outputsBefore) this.outputs = memo.outputs;
    this.passCount += memo.passCount;
    return memo.outcome;
  }

  /** Runs the current value's rules with its async ones held back, and again with them if nothing blocked. */
  private syncFirst(visit: () => Outcome, mayRelease: boolean): Outcome {
    const { isHolding, hasHeld, failures, calls, demands, trace, passCount, outputs } = this;
    const [failureMark, callMark, demandMark, traceMark] = [
      failures.length,
      calls.length,
      demands.length,
      trace?.length,
    ];
    this.hold();
    let outcome = visit();
    if (this.hasHeld && outcome & (BLOCKED_HERE | STOP)) {
      // The held rules will never run, so nothing may wait for them.
      if (!calls.slice(callMark).some(isPending)) outcome &= ~PENDING;
      for (const [name, found] of Object.entries(this.outputs)) {
        if (found === WAITING && outputs[name] !== WAITING) this.setOutput(name, undefined);
      }
      this.hasHeld = false;
    } else if (this.hasHeld && mayRelease) {
      failures.length = failureMark;
      calls.length = callMark;
      demands.length = demandMark;
      trace?.splice(traceMark ?? 0);
      this.passCount = passCount;
      this.outputs = outputs;
      this.isHolding = this.hasHeld = false;
      outcome = visit();
    }
    this.isHolding = isHolding;
    this.hasHeld ||= hasHeld;
    return outcome;
  }

  private hold(): void {
    this.isHolding = true;
    this.hasHeld = false;
  }

  /** The call of this code on the current slot, which is new unless an earlier one still holds. */
  private recall(fn: Task['start'], value: unknown, task?: Task): Call {
    const { slot, passes } = this;
    const isSame = (call: Call): boolean => call.fn === fn && call.task === task && Object.is(call.value, value);
    let call = slot.calls?.find((known) => isSame(known) && this.place(known).isCurrent());
    if (!call) {
      const outdated = slot.calls?.find(isSame);
      call = this.place(this.newCall(fn, value, task));
      // Until it starts, it goes by what the last call read, so that more typing there restarts the debounce.
      if (outdated && !outdated.readsOutputs) call.reads = outdated.reads.map(([read]) => [read, read()]);
      // One pass can meet the same code twice with other outputs: with async rules held back, and with them released.
      const isKept = (other: Call): boolean =>
        other.fn !== fn || other.task !== task || other.pass >= passes - (other.readsOutputs ? 1 : 0);
      slot.calls = [...(slot.calls?.filter(isKept) ?? []), call];
    }
    call.pass = passes;
    return call;
  }

  private newCall(fn: Task['start'], value: unknown, task?: Task): Call {
    const { slot } = this;
    const onEnd = (): void => {
      if (isPending(call)) slot.calls = slot.calls?.filter((other) => other !== call);
      slot.invalidate();
    };
    const call = new Call(fn, value, this.host, onEnd, task);
    return call;
  }

  private place(call: Call): Call {
    call.frame = this.frame;
    call.key = this.key;
    call.root = this.root;
    call.outputs = this.outputs;
    return call;
  }

  private answer(call: Call | undefined): unknown {
    if (call && (isPending(call) || call.reads.length)) this.calls.push(call);
    if (call?.state === 'answered') return call.result;
    throw call?.state === 'failed' ? call.result : WAITING;
  }
}

function isPending(call: Call): boolean {
  return call.state === 'pending';
}

function usesOutputs({ outputs, outputsBefore, calls }: Memo): boolean {
  return outputs !== outputsBefore || calls.some((call) => call.readsOutputs);
}

function areSame(a: Outputs, b: Outputs): boolean {
  const [these, those] = [Object.entries(a).flat(), Object.entries(b).flat()];
  return these.length === those.length && these.every((part, index) => Object.is(part, those[index]));
}

function since<T>(list: readonly T[], mark: number): readonly T[] {
  return list.length > mark ? list.slice(mark) : NONE;
}
