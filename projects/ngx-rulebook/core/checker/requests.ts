import type { Call } from '../async/call';
import { type Request, Scheduler } from '../async/scheduler';
import { isSubscribable } from '../run/deferred';
import type { Signals } from './signals';

/** Code that changes a signal of its own after an `await` would be asked for ever, so this many repeats in a row end it. */
const MOST_REPEATS = 4;

/** An answer that takes more microtasks than this has waited for something. */
const PROMPT_TURNS = 10;

/** Keeps a form's async calls under way, and follows the signals that their code reads. */
export class Requests {
  private readonly scheduler: Scheduler;
  /** For each call, the way to end the effect that follows it. */
  private readonly effects = new Map<Call, () => void>();
  /** The calls whose answer may rest on something that was not followed, so that a submit asks again. */
  private readonly doubtful = new WeakSet<Call>();
  /** The calls that were made in ordinary conditions since the last submit began. */
  private recent = new WeakSet<Call>();
  private inUse: readonly Call[] = [];
  private readonly answered: Call[] = [];

  constructor(
    private readonly signals: Signals,
    concurrency: number | undefined,
    private readonly onStale: () => void,
  ) {
    this.scheduler = new Scheduler({
      concurrency,
      sendAll: this.sendAll.bind(this),
      onAnswer: this.onAnswer.bind(this),
    });
  }

  /** Takes the calls that a check waits for, and all that it rests on. */
  update(waiting: readonly Call[], inUse: readonly Call[], isDebounced?: boolean): void {
    this.inUse = inUse;
    this.scheduler.update(waiting, isDebounced);
    if (this.effects.size > 2 * inUse.length) this.endUnusedEffects();
  }

  /** Has the next check ask again what could not be checked. */
  retry(): void {
    this.recent = new WeakSet();
    for (const call of this.inUse) {
      if (call.state === 'failed' && call.task && call.task.options.onError !== 'warn') call.state = 'pending';
    }
  }

  /** Has the next check ask again wherever an answer may be out of date. */
  dropDoubtful(): void {
    for (const call of this.inUse) if (this.doubtful.has(call) && !this.recent.has(call)) call.state = 'pending';
  }

  /** Notices now which signals have changed. */
  catchUp(): void {
    if (this.effects.size) this.signals.runEffects();
  }

  private sendAll(requests: readonly Request[]): void {
    const { signals, doubtful } = this;
    // What is already due must not be taken for these requests' own doing.
    signals.runEffects();
    let isSending = true;
    for (const request of requests) {
      const { call, invoke, send } = request;
      if (call.repeats > MOST_REPEATS) doubtful.add(call);
      if (signals.effect ?? doubtful.has(call)) this.recent.add(call);
      if (doubtful.has(call)) send(invoke);
      else if (signals.effect) this.sendInEffect(request, signals.effect, () => isSending);
      else void this.sendInComputed(request);
    }
    signals.runEffects();
    isSending = false;
  }

  /** Answers that come together share one check. */
  private onAnswer(call: Call): void {
    if (this.answered.push(call) > 1) return;
    void Promise.resolve().then(() => {
      this.catchUp();
      for (const answered of this.answered.splice(0)) if (!answered.isOutdated?.()) answered.repeats = 0;
      this.onStale();
    });
  }

  /** An effect tracks reads and allows writes, such as those of a loading indicator. It ends at the first change. */
  private sendInEffect(
    { call, invoke, send }: Request,
    effect: NonNullable<Signals['effect']>,
    isSending: () => boolean,
  ): void {
    let isSent = false;
    const sendOrNotice = (): void => {
      if (!isSent) {
        isSent = true;
        send(() => this.subscribedUntracked(invoke()));
        return;
      }
      this.endEffect(call);
      // Code that writes what it has read has not been overtaken, but its other signals are no longer followed.
      if (isSending()) this.doubtful.add(call);
      else call.isOutdated = (): boolean => true;
      this.signals.untracked(this.onStale);
    };
    this.endEffect(call);
    this.effects.set(call, effect(sendOrNotice));
  }

  /** With no injector there are no effects. Code that answers at once may have caught a refused write, and asked nobody. */
  private async sendInComputed({ call, invoke, send }: Request): Promise<void> {
    this.doubtful.add(call);
    send(() => this.signals.read(call, invoke));
    for (let turn = 0; turn < PROMPT_TURNS; turn++) await Promise.resolve();
    if (call.state === 'pending' && !this.recent.has(call)) this.doubtful.delete(call);
  }

  /** Interceptors run when a request is subscribed to. What they read is not the rule's, and they may make effects. */
  private subscribedUntracked(source: unknown): unknown {
    if (!isSubscribable(source)) return source;
    return {
      subscribe: (observer: Parameters<typeof source.subscribe>[0]) =>
        this.signals.untracked(() => source.subscribe(observer)),
    };
  }

  private endEffect(call: Call): void {
    this.effects.get(call)?.();
    this.effects.delete(call);
  }

  private endUnusedEffects(): void {
    const used = new Set(this.inUse);
    for (const call of this.effects.keys()) {
      if (used.has(call)) continue;
      this.endEffect(call);
      call.isOutdated = (): boolean => true;
    }
  }
}
