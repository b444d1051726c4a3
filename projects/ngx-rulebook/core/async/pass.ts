import type { Key, Path } from '../report/result';
import { immediate } from '../run/deferred';
import { type Frame, readMember } from '../run/position';
import { Run } from '../run/run';
import { demandsValue } from '../tree/demands-value';
import { type Descent, HELD_BACK, RuleNode, type Task, type UserFunction, WAITING } from '../tree/node';
import { type Mode, type Outcome, QUESTION, RAN, SKIPPED, TENTATIVE, UNANSWERED } from '../tree/outcome';
import { holdsAsync } from '../tree/search';
import { Call, type CallOptions } from './call';
import type { Holding } from './holding';
import { type Demands, NONE, type Place } from './place';

export interface PassOptions extends CallOptions {
  /** True has the pass list the `required` rules that are in force. */
  readonly wantsDemands?: boolean;
}

/**
 * A run that never waits. It takes the answers of the application's code from the places where earlier passes left them,
 * and leaves an async rule pending if it has none.
 */
export class Pass extends Run {
  /** Every call that the findings rest on. */
  readonly calls: Call[] = [];
  /** The async calls that have yet to answer. */
  readonly waiting: Call[] = [];
  readonly demands: Demands[] = [];
  readonly demand: ((rule: RuleNode) => void) | undefined;
  /** The current value's place, if it has one yet. */
  place: Place | undefined;
  private holding: Holding | undefined;
  /** The rules that are running hold no async one, so there is nothing to hold back. */
  private isAllSync = false;
  /** The places that got a new call beside older ones. */
  private readonly crowded: Place[] = [];

  /** Runs the rule. With `only`, it runs just the rules of the value at that path. */
  constructor(
    readonly rule: RuleNode,
    readonly top: Place,
    override readonly options: PassOptions,
    private readonly only?: Path,
  ) {
    super(top.value, options);
    this.place = top;
    this.demand = options.wantsDemands ? this.noteDemand.bind(this) : undefined;
    if (!top.isDisabled) this.syncFirst(rule, top.value);
    if (this.crowded.length) this.dropReplacedCalls();
  }

  override get isObserved(): boolean {
    return this.isOnTheWay || super.isObserved;
  }

  /** The run has not yet reached the only value that it is for. */
  get isOnTheWay(): boolean {
    return !!this.only && (this.frame?.level ?? 0) < this.only.length;
  }

  override attempt(rule: RuleNode, value: unknown, mode: Mode): Outcome {
    return this.syncFirst(rule, value, mode);
  }

  override skip(rule: RuleNode, reason: string): void {
    super.skip(rule, reason);
    // A field stays required while an earlier rule of its own sequence keeps `required` from running.
    if (reason === HELD_BACK && !this.tags) this.demand?.(rule);
  }

  runIn(mode: Mode | undefined, rule: RuleNode, value: unknown): Outcome {
    return mode === undefined ? this.visit(rule, value) : super.attempt(rule, value, mode);
  }

  /** The current value's place, which is made now if it has none. */
  here(): Place {
    const placeAt = (frame: Frame | undefined, key: Key): Place =>
      frame ? placeAt(frame.above, frame.key).findOrAdd(key, frame.holder) : this.top;
    return (this.place ??= placeAt(this.frame, this.key));
  }

  override call<R>(fn: UserFunction<R>, value: unknown): R {
    const call = this.recall(fn, value);
    if (call.state === 'pending') {
      try {
        call.result = immediate(this.options.watch ? this.options.watch(call) : call.invoke());
        call.state = 'answered';
      } catch (cause) {
        call.result = cause;
        call.state = 'failed';
      }
    }
    // The answer is the one that `fn` gave.
    return resultOf(call) as R;
  }

  resolve(task: Task, value: unknown): unknown {
    const call = this.recall(task.start, value, task);
    if (this.holding?.holdsBack()) return WAITING;
    if (call.state !== 'pending') return resultOf(call);
    this.waiting.push(call);
    return WAITING;
  }

  /** Code that reads an output which has not come is left by a throw. */
  protected override recover(rule: RuleNode, cause: unknown): Outcome {
    return cause === WAITING ? UNANSWERED : super.recover(rule, cause);
  }

  /** On the way to one value, the rules of the objects and lists around it are left out, but for what it may need. */
  protected override open(rule: RuleNode): ((outcome: Outcome) => void) | null {
    const isNeeded = !this.isOnTheWay || this.mode & QUESTION || rule.branches || rule.kind.startsWith('lookup');
    return isNeeded ? super.open(rule) : null;
  }

  protected override enterRange(rules: Descent, holder: object, start: number, end: number): Outcome {
    const key = this.mode & QUESTION ? undefined : this.only?.[(this.frame?.level ?? 0) - 1];
    if (key === undefined) return super.enterRange(rules, holder, start, end);
    const index = rules instanceof RuleNode ? Number(key) : rules.findIndex((branch) => branch.key === key);
    return index >= 0 && index < end ? super.enterRange(rules, holder, index, index + 1) : SKIPPED;
  }

  protected override enter(rule: RuleNode, holder: object): Outcome {
    const { place: outer, key } = this;
    const place = (this.place = outer?.find(key, holder));
    let outcome = RAN;
    try {
      if (!place?.isDisabled || this.mode & QUESTION) {
        const value = place?.holder === holder ? place.value : readMember(holder, key);
        outcome = place?.memo === undefined ? this.syncFirst(rule, value) : this.repeatOrRun(rule, value, place);
        if (this.place && this.place.holder !== holder) {
          this.place.holder = holder;
          this.place.value = value;
        }
      }
    } catch (cause) {
      outcome = this.recover(rule, cause);
    }
    this.place = outer ?? this.place?.parent;
    return outcome;
  }

  /** Steps over a field or a row that has not changed, which makes a keystroke in a long list cheap. */
  private repeatOrRun(rule: RuleNode, value: unknown, place: Place): Outcome {
    const { failures, demands, calls, tags, passCount } = this;
    const { memo } = place;
    const { layout } = this.top;
    const mode = this.isPartial ? ~this.mode : this.mode;
    if (
      memo?.rule === rule &&
      memo.mode === mode &&
      memo.tags === tags &&
      (!memo.failures.length || memo.layout === layout)
    ) {
      for (const failure of memo.failures) failures.push(failure);
      demands.push(memo.demands);
      this.passCount += memo.passCount;
      return memo.outcome;
    }
    const [failureMark, demandMark, callMark] = [failures.length, demands.length, calls.length];
    const outcome = this.syncFirst(rule, value);
    if (calls.length === callMark && !this.isOnTheWay) {
      const own = demands.splice(demandMark);
      const found = failures.length > failureMark ? failures.slice(failureMark) : NONE;
      place.memo = {
        rule,
        mode,
        tags,
        layout,
        outcome,
        failures: found,
        demands: own,
        passCount: this.passCount - passCount,
      };
      demands.push(own);
    }
    return outcome;
  }

  /** Runs a value's rules, or with a mode an attempt, so that no async rule starts while a sync one blocks. */
  private syncFirst(rule: RuleNode, value: unknown, mode?: Mode): Outcome {
    if (this.isAllSync) return this.runIn(mode, rule, value);
    const task = holdsAsync(rule);
    if (task) return (this.holding ??= new task.support.Holding(this)).run(rule, value, mode);
    this.isAllSync = task === false;
    const outcome = this.runIn(mode, rule, value);
    this.isAllSync = false;
    return outcome;
  }

  private noteDemand(tree: RuleNode): void {
    const rule = !(this.mode & TENTATIVE) && demandsValue(tree);
    if (rule && this.place) this.demands.push({ place: this.place, name: rule.name });
  }

  /** The call of this code for the current value, which is new unless an earlier one still holds. */
  private recall(fn: Task['start'], value: unknown, task?: Task): Call {
    const place = this.here();
    let outdated: Call | undefined;
    let call = place.calls.find((known) => {
      if (known.fn !== fn || known.task !== task) return false;
      outdated = this.locate(known);
      // What lies around the only value is half updated, and asking about it for each control would be quadratic.
      return this.isOnTheWay || (known.isFor(value) && known.holds());
    });
    if (!call) {
      call = this.locate(new Call(fn, task, value, this.options));
      if (outdated) {
        task?.support.takeOver(call, outdated);
        this.crowded.push(place);
      }
      place.calls = [...place.calls, call];
    }
    call.value = value;
    this.calls.push(call);
    return call;
  }

  private dropReplacedCalls(): void {
    const used = new Set(this.calls);
    for (const place of this.crowded) {
      const inUse = place.calls.filter((call) => used.has(call));
      place.calls = place.calls.filter((call) => used.has(call) || !inUse.some(({ fn }) => fn === call.fn));
    }
  }

  private locate(call: Call): Call {
    call.frame = this.frame;
    call.key = this.key;
    call.root = this.root;
    call.outputs = this.outputs;
    return call;
  }
}

function resultOf({ state, result }: Call): unknown {
  if (state === 'failed') throw result;
  return result;
}
