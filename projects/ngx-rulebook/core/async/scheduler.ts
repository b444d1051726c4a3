import { isSubscribable } from '../run/deferred';
import type { Call } from './call';

/** The longest delay that a timer takes. Beyond it, a timer fires at once. */
const LONGEST_DELAY = 0x7fff_ffff;

/** A call whose turn has come. */
export interface Request {
  readonly call: Call;
  /** Runs the application's code, and gives its promise or observable. */
  readonly invoke: () => unknown;
  /** Awaits what the given function gives. That function calls `invoke`, in whatever conditions it needs. */
  readonly send: (getSource: () => unknown) => void;
}

export interface SchedulerOptions {
  readonly concurrency?: number;
  /** Told of each answer. */
  readonly onAnswer: (call: Call) => void;
  /** Sends the requests whose turn has come. The default is to invoke them as they are. */
  readonly sendAll?: (requests: readonly Request[]) => void;
}

/** Starts async calls: after their debounce, a bounded number at once, and each under its timeout. */
export class Scheduler {
  /** Every call that is wanted and unanswered, with the way to stop its debounce or its request. */
  private readonly wanted = new Map<Call, (() => void) | undefined>();
  private readonly queue = new Set<Call>();
  private readonly running = new Set<Call>();

  constructor(private readonly options: SchedulerOptions) {}

  /** How many calls have yet to answer. */
  get backlog(): number {
    return this.wanted.size;
  }

  /** Makes these the calls under way: others are stopped, and those that are new wait for their debounce or turn. */
  update(calls: readonly Call[], isDebounced = false): void {
    if (this.wanted.size) {
      const kept = new Set(calls);
      for (const call of this.wanted.keys()) if (!kept.has(call)) this.end(call);
    }
    for (const call of calls) {
      const delay = isDebounced ? (call.task?.options.debounceMs ?? 250) : 0;
      if (delay <= 0) this.enqueue(call);
      else if (!this.wanted.has(call)) this.debounce(call, delay);
    }
    // Later, so that a value which is replaced at once is never asked about.
    if (this.queue.size) void Promise.resolve().then(this.startNext);
  }

  private debounce(call: Call, delay: number): void {
    const timer = setTimeout(() => {
      this.enqueue(call);
      this.startNext();
    }, delay);
    this.wanted.set(call, () => {
      clearTimeout(timer);
    });
  }

  private enqueue(call: Call): void {
    if (this.running.has(call)) return;
    this.wanted.get(call)?.();
    this.wanted.set(call, undefined);
    this.queue.add(call);
  }

  private readonly startNext = (): void => {
    const { concurrency = 16, sendAll } = this.options;
    const requests: Request[] = [];
    for (const call of this.queue) {
      if (this.running.size >= Math.max(concurrency, 1)) break;
      this.queue.delete(call);
      requests.push(this.start(call));
    }
    if (!sendAll) for (const { send, invoke } of requests) send(invoke);
    else if (requests.length) sendAll(requests);
  };

  private start(call: Call): Request {
    const controller = new AbortController();
    const timeoutMs = call.task?.options.timeoutMs ?? 10_000;
    let subscription: { unsubscribe(): void } | undefined;
    let timeout: Error | undefined;
    let isOver = false;

    const settle = (state: Call['state']) => (result: unknown) => {
      if (isOver) return;
      call.state = state;
      call.result = result;
      this.end(call);
      this.startNext();
      this.options.onAnswer(call);
    };
    const timer = setTimeout(
      () => {
        timeout = Object.assign(new Error(`No answer within ${timeoutMs} ms.`), { name: 'TimeoutError' });
        settle('failed')(timeout);
      },
      Math.min(timeoutMs, LONGEST_DELAY),
    );
    this.running.add(call);
    this.wanted.set(call, () => {
      isOver = true;
      clearTimeout(timer);
      subscription?.unsubscribe();
      if (timeout ?? call.state === 'pending') controller.abort(timeout);
    });

    const send = (getSource: () => unknown): void => {
      if (isOver) return;
      new Promise((next, error) => {
        const source = getSource();
        const complete = (): void => {
          error(new Error('The observable completed with no value.'));
        };
        if (isSubscribable(source)) subscription = source.subscribe({ next, error, complete });
        else Promise.resolve(source).then(next, error);
        // The code may have ended its own run, before there was a subscription to end.
        if (isOver) subscription?.unsubscribe();
      }).then(settle('answered'), settle('failed'));
    };
    return { call, invoke: () => call.invoke(controller), send };
  }

  private end(call: Call): void {
    const stop = this.wanted.get(call);
    this.wanted.delete(call);
    this.queue.delete(call);
    this.running.delete(call);
    stop?.();
  }
}
