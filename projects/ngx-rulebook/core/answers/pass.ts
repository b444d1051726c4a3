import type { Key, Path } from '../report/result';
import type { RunOptions } from '../run/options';
import { type Frame, readMember } from '../run/position';
import { Run, isForRows } from '../run/run';
import { demandsValue } from '../tree/demands-value';
import { type Descent, HELD_BACK, type RuleNode, type Task, type UserFunction, WAITING } from '../tree/node';
import { type Mode, type Outcome, QUESTION, RAN, SKIPPED, TENTATIVE, UNANSWERED } from '../tree/outcome';
import { holdsAsync } from '../tree/search';
import type { Answers, Asker } from './answers';
import type { Call } from './call';
import { FIELDS, Holding, OWN, ROWS } from './holding';
import { Memo } from './memo';
import type { Place } from './place';
import { type Demands, Mark, type Progress } from './progress';

export interface PassOptions extends RunOptions {
  /** True has the pass list the `required` rules that are in force. */
  readonly wantsDemands?: boolean;
}

/** A run that never waits. It asks `Answers` for the application's code, and leaves a rule pending if that has no answer. */
export class Pass extends Run implements Progress, Asker {
  readonly calls: Call[] = [];
  readonly waiting: Call[] = [];
  readonly demands: Demands[] = [];
  readonly demand: ((rule: RuleNode) => void) | undefined;
  readonly number: number;
  /** The current value's place, if it has one yet. */
  #place: Place | undefined;
  readonly #holding = new Holding(this);
  /** The rules that are running hold no async one, so there is nothing to hold back. */
  #isAllSync = false;
  readonly #top: Place;
  readonly #answers: Answers;
  readonly #only: Path | undefined;

  /** Runs the rule. With `only`, it runs just the rules of the value at that path. */
  constructor(rule: RuleNode, top: Place, answers: Answers, options: PassOptions, only?: Path) {
    super(top.value, options);
    this.#top = top;
    this.#answers = answers;
    this.#only = only;
    this.number = answers.beginPass();
    this.#place = top;
    this.demand = options.wantsDemands ? this.#noteDemand.bind(this) : undefined;
    if (!top.isDisabled) this.#syncFirst(rule, top.value);
  }

  override get isObserved(): boolean {
    return this.isPassingThrough || super.isObserved;
  }

  /** The run has not yet reached the only value that it is for. */
  get isPassingThrough(): boolean {
    return !!this.#only && (this.frame?.level ?? 0) < this.#only.length;
  }

  isDisabledAt(path: Path): boolean {
    let place = this.#place;
    return !(this.mode & QUESTION) && path.some((key) => (place = place?.find(key, place.value))?.isDisabled);
  }

  override attempt(rule: RuleNode, value: unknown, mode: Mode): Outcome {
    return this.#syncFirst(rule, value, mode);
  }

  override descend(holder: object, rules: Descent): Outcome {
    if (this.#isAllSync) return super.descend(holder, rules);
    const isHeld = this.#holding.holdsBack(isForRows(rules) || rules.at(0)?.role === 'entry' ? ROWS : FIELDS);
    const { held, met } = this.#holding;
    this.#holding.enter(isHeld);
    const outcome = super.descend(holder, rules);
    this.#holding.held = held;
    this.#holding.met = met;
    return outcome;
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
    return (this.#place ??= this.#placeAt(this.frame, this.key));
  }

  override call<R>(fn: UserFunction<R>, value: unknown): R {
    // The answer is the one that `fn` gave.
    return this.#answerOf(fn, undefined, value) as R;
  }

  resolve(task: Task, value: unknown): unknown {
    return this.#holding.holdsBack(OWN) ? WAITING : this.#answerOf(task.start, task, value);
  }

  /** Code that reads an output which has not come is left by a throw. */
  protected override recover(rule: RuleNode, cause: unknown): Outcome {
    return cause === WAITING ? UNANSWERED : super.recover(rule, cause);
  }

  /** On the way to one value, the rules of the objects and lists around it are left out, but for what it may need. */
  protected override open(rule: RuleNode): ((outcome: Outcome) => void) | null {
    const isNeeded = !this.isPassingThrough || this.mode & QUESTION || rule.branches || rule.kind.startsWith('lookup');
    return isNeeded ? super.open(rule) : null;
  }

  protected override enterRange(rules: Descent, holder: object, start: number, end: number): Outcome {
    const key = this.mode & QUESTION ? undefined : this.#only?.[(this.frame?.level ?? 0) - 1];
    if (key === undefined) return super.enterRange(rules, holder, start, end);
    const index = isForRows(rules) ? Number(key) : rules.findIndex((branch) => branch.key === key);
    return index >= 0 && index < end ? super.enterRange(rules, holder, index, index + 1) : SKIPPED;
  }

  protected override enter(rule: RuleNode, holder: object): Outcome {
    const { key } = this;
    const outer = this.#place;
    const place = (this.#place = outer?.find(key, holder));
    let outcome = RAN;
    try {
      if (!place?.isDisabled || this.mode & QUESTION) {
        const value = place?.holder === holder ? place.value : readMember(holder, key);
        outcome = place?.keepsMemo ? this.#repeatOrRun(rule, value, place) : this.#syncFirst(rule, value);
        if (this.#place && this.#place.holder !== holder) {
          this.#place.holder = holder;
          this.#place.value = value;
        }
      }
    } catch (cause) {
      outcome = this.recover(rule, cause);
    }
    this.#place = outer ?? this.#place?.parent;
    return outcome;
  }

  #repeatOrRun(rule: RuleNode, value: unknown, place: Place): Outcome {
    const { memo } = place;
    // A memo knows nothing of being held back, which matters only to one that has calls.
    const isHeld = this.#holding.held !== 0;
    if (memo && !(isHeld && memo.calls.length) && memo.repeat(rule, this)) return memo.outcome;
    const mark = new Mark(this);
    const outcome = this.#syncFirst(rule, value);
    if (!isHeld && !this.isPassingThrough) place.memo = Memo.of(rule, outcome, this, mark);
    return outcome;
  }

  /** Runs a value's rules, or with a mode an attempt, so that no async rule starts while a sync one blocks. */
  #syncFirst(rule: RuleNode, value: unknown, mode?: Mode): Outcome {
    if (this.#isAllSync) return this.runIn(mode, rule, value);
    if (holdsAsync(rule) !== false) return this.#holding.run(rule, value, mode);
    this.#isAllSync = true;
    const outcome = this.runIn(mode, rule, value);
    this.#isAllSync = false;
    return outcome;
  }

  #placeAt(frame: Frame | undefined, key: Key): Place {
    return frame ? this.#placeAt(frame.above, frame.key).findOrAdd(key, frame.holder) : this.#top;
  }

  #answerOf(fn: Task['start'], task: Task | undefined, value: unknown): unknown {
    const call = this.#answers.ask(this.here(), fn, task, value, this);
    this.calls.push(call);
    if (call.state === 'failed') throw call.result;
    if (call.state === 'answered') return call.result;
    this.waiting.push(call);
    return WAITING;
  }

  #noteDemand(tree: RuleNode): void {
    const rule = !(this.mode & TENTATIVE) && demandsValue(tree);
    if (rule && this.#place) this.demands.push({ place: this.#place, name: rule.name });
  }
}
