import type { Call } from './call';
import { Request } from './request';
import { Timers } from './timers';

/** What the scheduler asks and tells. It changes no call itself. */
export interface SchedulerOwner {
  /** Invokes a call whose turn has come, and has the request listen to what that gives. */
  send(call: Call, request: Request): void;
  onAnswer(call: Call, state: 'answered' | 'failed', result: unknown): void;
  /** Told once after the answers that came together. */
  afterAnswers(): void;
}

const debounceOf = ({ task }: Call): number => task?.options.debounceMs ?? 250;
const timeoutOf = ({ task }: Call): number => task?.options.timeoutMs ?? 10_000;

/** Times async calls: each starts after its debounce, a bounded number run at once, and each has a time limit. */
export class Scheduler {
  /** The calls that wait for their turn, from `next` on. */
  #queue: Call[] = [];
  #next = 0;
  readonly #running = new Map<Call, Request>();
  #debounces: Timers<Call> | undefined;
  #timeouts: Timers<Call> | undefined;
  #hasAnswers = false;
  #isScheduled = false;
  readonly #owner: SchedulerOwner;
  readonly #concurrency: number;

  constructor(owner: SchedulerOwner, concurrency = 16) {
    this.#owner = owner;
    this.#concurrency = concurrency;
  }

  /** No call is left to answer. */
  get isIdle(): boolean {
    return !this.#running.size && !this.#debounces?.size && this.#next === this.#queue.length;
  }

  /** Makes these the calls under way: others are stopped, and those that are new wait for their debounce or turn. */
  update(calls: readonly Call[], isDebounced: boolean): void {
    const queued = isDebounced ? new Set(this.#queue.slice(this.#next)) : undefined;
    const early: Call[] = [];
    this.#queue = [];
    this.#next = 0;
    for (const call of calls) {
      if (queued && debounceOf(call) > 0 && !queued.has(call) && !this.#running.has(call)) {
        early.push(call);
      } else {
        this.#debounces?.cancel(call);
        this.#queue.push(call);
      }
    }
    if (early.length) (this.#debounces ??= new Timers(debounceOf, this.#onDebounced.bind(this))).start(early);
    // Later, so that a value which is replaced at once is never asked about.
    if (this.#queue.length) this.#schedule();
    if (this.#running.size || this.#debounces?.size) this.#stopAllBut(new Set(calls));
  }

  #stopAllBut(wanted: ReadonlySet<Call>): void {
    for (const call of this.#debounces?.items() ?? []) if (!wanted.has(call)) this.#debounces?.cancel(call);
    for (const call of this.#running.keys()) if (!wanted.has(call)) this.#end(call)?.abort();
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    void Promise.resolve().then(() => {
      const hasAnswers = this.#hasAnswers;
      this.#isScheduled = this.#hasAnswers = false;
      this.#startNext();
      if (hasAnswers) this.#owner.afterAnswers();
    });
  }

  #onDebounced(calls: readonly Call[]): void {
    this.#queue = this.#queue.concat(calls);
    this.#startNext();
  }

  #startNext(): void {
    const started: Call[] = [];
    while (this.#next < this.#queue.length && this.#running.size < Math.max(this.#concurrency, 1)) {
      const call = this.#queue[this.#next++];
      if (call.state !== 'pending' || this.#running.has(call)) continue;
      const request = new Request((state, result) => {
        this.#end(call);
        this.#deliver(call, state, result);
      });
      this.#running.set(call, request);
      started.push(call);
      this.#owner.send(call, request);
    }
    // Code that answers from memory has done so a microtask later, and needs no timer.
    if (started.length) void Promise.resolve(started).then(this.#limitTime);
  }

  readonly #limitTime = (started: readonly Call[]): void => {
    const unanswered = started.filter((call) => this.#running.has(call));
    if (unanswered.length) (this.#timeouts ??= new Timers(timeoutOf, this.#onTimeout.bind(this))).start(unanswered);
  };

  #onTimeout(calls: readonly Call[]): void {
    for (const call of calls) {
      const error = Object.assign(new Error(`No answer within ${timeoutOf(call)} ms.`), { name: 'TimeoutError' });
      this.#end(call)?.abort(error);
      this.#deliver(call, 'failed', error);
    }
  }

  #deliver(call: Call, state: 'answered' | 'failed', result: unknown): void {
    this.#owner.onAnswer(call, state, result);
    this.#hasAnswers = true;
    this.#schedule();
  }

  #end(call: Call): Request | undefined {
    const request = this.#running.get(call);
    this.#running.delete(call);
    this.#timeouts?.cancel(call);
    return request;
  }
}
