export interface FakeTime {
  /** Lets promises settle, moves the clock on, and lets them settle again. */
  elapse(ms?: number): Promise<void>;
  /** How many timers are set. */
  timers(): number;
}

/** Resolves after every promise callback that is due, whatever the state of the clock. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Fakes the clock for the specs of the enclosing `describe`. */
export function useFakeTime(): FakeTime {
  const live = new Set<unknown>();
  let fakes: Pick<typeof globalThis, 'setTimeout' | 'clearTimeout'>;

  beforeEach(() => {
    jasmine.clock().install();
    live.clear();
    const { setTimeout: set, clearTimeout: clear } = (fakes = { setTimeout, clearTimeout });
    Object.assign(globalThis, {
      setTimeout(callback: () => void, ms: number) {
        const timer = set(() => {
          live.delete(timer);
          callback();
        }, ms);
        live.add(timer);
        return timer;
      },
      clearTimeout(timer: number) {
        live.delete(timer);
        clear(timer);
      },
    });
  });

  afterEach(() => {
    Object.assign(globalThis, fakes);
    jasmine.clock().uninstall();
  });

  return {
    async elapse(ms = 0) {
      await nextTask();
      jasmine.clock().tick(ms);
      await nextTask();
    },
    timers: () => live.size,
  };
}

export function after<T>(ms: number, answer: T): Promise<T> {
  return new Promise((resolve) => {
    setTimeout(() => {
      resolve(answer);
    }, ms);
  });
}

export function never(): Promise<never> {
  return new Promise(() => undefined);
}
