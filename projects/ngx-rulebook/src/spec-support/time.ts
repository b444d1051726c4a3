/** Fakes the timers for every spec of the enclosing suite. */
export function useFakeTime() {
  beforeEach(() => jasmine.clock().install());
  afterEach(() => {
    jasmine.clock().uninstall();
  });
}

/** Lets promises that are ready run, and those that they lead to. */
export async function settle() {
  for (let turn = 0; turn < 30; turn++) await Promise.resolve();
}

/** Moves the faked time on. */
export async function elapse(ms: number) {
  await settle();
  jasmine.clock().tick(ms);
  await settle();
}

/** A server whose answers the spec gives, in any order. */
export function fakeServer<T = unknown>() {
  const requests: { value: T; signal: AbortSignal; answer(ok: boolean): Promise<void>; fail(): Promise<void> }[] = [];
  const ask = (value: T, { signal }: { signal: AbortSignal }) =>
    new Promise<boolean>((resolve, reject) => {
      requests.push({
        value,
        signal,
        answer(ok) {
          resolve(ok);
          return settle();
        },
        fail() {
          reject(new Error('The network is down.'));
          return settle();
        },
      });
    });
  return { requests, ask, asked: () => requests.map(({ value }) => value) };
}
