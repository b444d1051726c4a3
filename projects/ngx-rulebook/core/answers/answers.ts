import { immediate } from '../run/deferred';
import type { Task } from '../tree/node';
import { Call, type CallOptions, NONE, type Site } from './call';
import { CallContext } from './call-context';
import { Restarts, isFollowed, noteEchoes } from './loops';
import { Pace } from './pace';
import type { Place } from './place';
import type { Request } from './request';
import { Scheduler, type SchedulerOwner } from './scheduler';
import { type SignalRead, type Signals, hasChanged } from './signals';

/** A pass, as it asks for a call. */
export interface Asker extends Site {
  /** What `beginPass` gave. */
  readonly number: number;
  /** The data here is half updated, so any earlier answer will do. A whole pass is to follow. */
  readonly isPassingThrough: boolean;
}

/** The owner of the calls of the application's code. It alone makes, recalls, outdates, retries and forgets one. */
export class Answers implements SchedulerOwner {
  /** The calls that the last findings rest on. */
  #inUse: readonly Call[] = NONE;
  /** The earliest read of each signal among those calls. */
  #followed: Map<object, SignalRead> | undefined;
  /** The calls that have read a signal, and have just answered. */
  #justAnswered: Call[] = [];
  #restarts: Restarts | undefined;
  #passes = 0;
  /** A call has been answered or outdated since the last findings. */
  #hasNews = false;
  #isStopped = false;
  /** How many answers may be failures, and at how many a pass must see whether the run has reached `maxFailures`. */
  #refusals = 0;
  #mostRefusals: number;
  /** Made for the first async call. `withRules` makes an `Answers` for each keystroke, and most have none. */
  #timing: { readonly scheduler: Scheduler; readonly pace: Pace } | undefined;
  readonly #options: CallOptions;
  readonly #onAnswers: () => void;
  readonly #signals: Signals | undefined;

  /** `onAnswers` is told when answers call for another pass. Without `signals`, none is followed. */
  constructor(options: CallOptions, onAnswers: () => void, signals?: Signals) {
    this.#options = options;
    this.#onAnswers = onAnswers;
    this.#signals = signals;
    this.#mostRefusals = options.maxFailures ?? 10_000;
  }

  /** The signals on which the last findings rest. */
  get signalReads(): readonly SignalRead[] {
    return this.#followed ? [...this.#followed.values()] : NONE;
  }

  /** Whether another pass could find something else in the same value. */
  get isStale(): boolean {
    return this.#hasNews || this.signalReads.some(hasChanged);
  }

  beginPass(): number {
    return ++this.#passes;
  }

  /**
   * The call of some code for a value, which is new unless an earlier one at this place still holds. Sync code has answered
   * by then. Async code starts only if the pass goes on to `want` it.
   */
  ask(place: Place, fn: Task['start'], task: Task | undefined, value: unknown, asker: Asker): Call {
    let replaced: Call | undefined;
    for (const known of place.calls) {
      if (known.fn !== fn || known.task !== task) continue;
      known.moveTo(asker);
      if (asker.isPassingThrough ? known.state !== 'outdated' : holds(known, place, value)) {
        known.value = value;
        known.lastPass = asker.number;
        return known;
      }
      // One rule may stand twice at a place, for different values.
      if (known.lastPass !== asker.number) replaced ??= known;
    }
    const call = new Call(fn, task, value, place.revision, asker, this.#options);
    call.lastPass = asker.number;
    if (replaced) place.calls = place.calls.map((known) => (known === replaced ? call : known));
    else place.calls = place.calls.length ? [...place.calls, call] : [call];
    if (!task) this.#answerNow(call);
    else if (replaced) this.#takeOver(call, replaced);
    return call;
  }

  /** Takes the calls that new findings wait for, and all that they rest on. Requests for any others are aborted. */
  want(waiting: readonly Call[], inUse: readonly Call[], isDebounced: boolean): void {
    if (this.#isStopped) return;
    this.#inUse = inUse;
    this.#hasNews = false;
    this.#followed = undefined;
    if (this.#signals) for (const call of inUse) this.#follow(call);
    this.#noteEchoes();
    if (waiting.length)
      this.#timing ??= { scheduler: new Scheduler(this, this.#options.concurrency), pace: new Pace(this.#onAnswers) };
    this.#timing?.pace.afterPass(waiting.length && inUse.length);
    this.#timing?.scheduler.update(waiting, isDebounced);
  }

  /** Has the next pass ask again what could not be checked, unless that only warns, and what could not be followed. */
  retry(): void {
    for (const call of this.#inUse) {
      const hasFailed = call.state === 'failed' && call.task?.options.onError !== 'warn';
      if (hasFailed || (call.state === 'answered' && call.ownSignals.some(hasChanged))) this.#outdate(call);
    }
  }

  /** Has the next pass ask the async code of a place again, whatever it has answered. */
  reload(place: Place): void {
    for (const call of place.allCalls()) if (call.task) this.#outdate(call);
  }

  /** Aborts every request, and starts no more. */
  stop(): void {
    this.want(NONE, NONE, false);
    this.#isStopped = true;
  }

  send(call: Call, request: Request): void {
    const signals = this.#signals;
    if (!signals) {
      request.listen(sourceOf(call, request));
      return;
    }
    const known = this.#followed?.size ?? 0;
    this.#record(call, () => {
      const source = sourceOf(call, request);
      // Interceptors run when a request is subscribed to. What they read is not the rule's, and they may make effects.
      signals.untracked(request.listen.bind(request, source));
    });
    if (this.#isStopped) return;
    this.#follow(call);
    if ((this.#followed?.size ?? 0) > known) signals.onNewSignal();
  }

  onAnswer(call: Call, state: 'answered' | 'failed', result: unknown): void {
    this.#hasNews = true;
    if (call.state !== 'pending') return;
    call.state = state;
    call.result = result;
    if (result !== true) this.#refusals++;
    if (call.ownSignals.length) call.ownSignals = call.ownSignals.map(afterOwnWrites);
    if (!call.signals.length) return;
    this.#justAnswered.push(call);
    (this.#restarts ??= new Restarts()).noteAnswer(call);
  }

  afterAnswers(): void {
    if (this.#isStopped) return;
    const answered = this.#justAnswered.splice(0);
    const mayBeFull = this.#refusals >= this.#mostRefusals;
    if (mayBeFull) this.#mostRefusals *= 2;
    if (this.#hasNews) this.#timing?.pace.afterAnswers(mayBeFull || this.#timing.scheduler.isIdle);
    // Only now, so that what the form's subscribers have written counts too.
    answered.forEach(noteEchoes);
  }

  #noteEchoes(): void {
    if (this.#justAnswered.length) this.#justAnswered.splice(0).forEach(noteEchoes);
  }

  #outdate(call: Call): void {
    call.state = 'outdated';
    this.#hasNews = true;
  }

  #answerNow(call: Call): void {
    this.#record(call, () => {
      try {
        call.result = immediate(call.invoke(new CallContext(call)));
        call.state = 'answered';
      } catch (cause) {
        call.result = cause;
        call.state = 'failed';
      }
    });
    if (call.signals.length) this.#justAnswered.push(call);
  }

  #takeOver(call: Call, replaced: Call): void {
    call.noteReadsOf(replaced);
    if (replaced.state === 'outdated' || !replaced.hasStaleSignal || !replaced.isFor(call.value)) return;
    const endless = (this.#restarts ??= new Restarts()).note(call, replaced);
    if (!endless) return;
    call.state = 'failed';
    call.result = endless;
  }

  #record(call: Call, code: () => void): void {
    if (!this.#signals) {
      code();
      return;
    }
    const reads = this.#signals.record(code);
    call.signals = reads.length ? reads.filter((read) => isFollowed(read, call.fn)) : NONE;
    call.ownSignals = reads.length ? reads.filter((read) => !call.signals.includes(read)) : NONE;
  }

  #follow({ signals }: Call): void {
    for (const read of signals) {
      const known = (this.#followed ??= new Map<object, SignalRead>()).get(read.signal);
      if (!known || read.version < known.version) this.#followed.set(read.signal, read);
    }
  }
}

/** An async answer outlives a new revision of its place, since asking again costs a request. */
function holds(call: Call, place: Place, value: unknown): boolean {
  const isForgotten = call.state === 'outdated' || (!call.task && call.revision !== place.revision);
  return !isForgotten && call.isFor(value) && !call.hasStaleSignal;
}

/** What the code has written up to its answer is no news to it. */
function afterOwnWrites(read: SignalRead): SignalRead {
  return read.isWritten ? { ...read, version: read.latest() } : read;
}

function sourceOf(call: Call, request: Request): unknown {
  try {
    return call.invoke(new CallContext(call, request));
  } catch (cause) {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the application chose what to throw
    return Promise.reject(cause);
  }
}
