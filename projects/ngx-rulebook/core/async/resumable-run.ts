import type { Outputs } from '../report/report';
import type { Path } from '../report/result';
import { immediate } from '../run/deferred';
import type { RunOptions } from '../run/options';
import { demandsValue } from '../tree/demands-value';
import { HELD_BACK, type RuleNode, type Task, type UserFunction } from '../tree/node';
import { BLOCKED_HERE, type Mode, type Outcome, PENDING, QUESTION, RAN, STOP, TENTATIVE } from '../tree/outcome';
import { Call, type Host, WAITING } from './call';
import { RememberingRun } from './remembering-run';
import type { Slot } from './slot';

/**
 * The evaluator, run in passes over the same data. A pass never waits: an async rule with no answer is left pending.
 * The next pass calls none of the application's code a second time, unless something that it read has changed.
 */
export class ResumableRun extends RememberingRun {
  /** Async rules wait until the sync rules of their value are known to pass. */
  private isHolding = false;
  private hasHeld = false;

  constructor(
    private readonly rule: RuleNode,
    top: Slot,
    options: RunOptions = {},
    private readonly host: Host = options,
  ) {
    super(top, options);
  }

  /**
   * Brings the failures up to date, and gives the calls that have yet to answer. A caller that knows that nothing which
   * the last pass's calls read has changed can save it from looking.
   */
  pass(areReadsCurrent = false): Call[] {
    this.runPass(this.rule, areReadsCurrent);
    return this.calls.filter(isPending);
  }

  override attempt(rule: RuleNode, value: unknown, mode: Mode): Outcome {
    return this.syncFirst(() => super.attempt(rule, value, mode), !this.isHolding);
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

  protected override recover(rule: RuleNode, cause: unknown): Outcome {
    return cause === WAITING ? RAN | PENDING : super.recover(rule, cause);
  }

  /** Runs the current value's rules with its async ones held back, and again with them if nothing blocked. */
  protected override syncFirst(visit: () => Outcome, mayRelease: boolean): Outcome {
    const { isHolding, hasHeld, failures, calls, demands, trace, passCount, outputs } = this;
    const failureMark = failures.length;
    const callMark = calls.length;
    const demandMark = demands.length;
    const traceMark = trace?.length ?? 0;
    this.hold();
    let outcome = visit();
    if (this.hasHeld && outcome & (BLOCKED_HERE | STOP)) {
      // The held rules will never run, so nothing may wait for them.
      if (!calls.slice(callMark).some(isPending)) outcome &= ~PENDING;
      this.dropWaitingOutputs(outputs);
      this.hasHeld = false;
    } else if (this.hasHeld && mayRelease) {
      failures.length = failureMark;
      calls.length = callMark;
      demands.length = demandMark;
      trace?.splice(traceMark);
      this.passCount = passCount;
      this.outputs = outputs;
      this.isHolding = this.hasHeld = false;
      outcome = visit();
    }
    this.isHolding = isHolding;
    this.hasHeld ||= hasHeld;
    return outcome;
  }

  private dropWaitingOutputs(before: Outputs): void {
    for (const [name, found] of Object.entries(this.outputs)) {
      if (found === WAITING && before[name] !== WAITING) this.setOutput(name, undefined);
    }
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
