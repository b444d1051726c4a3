import { useFakeTime } from '../time';

const FRAME_MS = 16;
/** Promises and drawing get their turn this often, which is as short as any debounce on a page. */
const SLICE_MS = 100;

/** Fakes timers, the date and animation frames, so that a sequence goes the same way each time. */
export function useFakeClock() {
  useFakeTime();
  silenceClearedTimers();
  beforeEach(() => {
    jasmine.clock().mockDate();
    spyOn(window, 'requestAnimationFrame').and.callFake((draw) => window.setTimeout(draw, FRAME_MS));
    spyOn(window, 'cancelAnimationFrame').and.callFake((frame) => {
      window.clearTimeout(frame);
    });
  });
}

/** When a timer clears another that is due at the same moment, Jasmine drops all those after that one. So none is cleared. */
function silenceClearedTimers() {
  let jasmines: Pick<Window, 'setTimeout' | 'clearTimeout'>;
  beforeEach(() => {
    const { setTimeout, clearTimeout } = globalThis;
    const due = new Set<unknown>();
    jasmines = { setTimeout, clearTimeout };
    Object.assign(window, {
      setTimeout(run: () => void, ms?: number) {
        const id: unknown = setTimeout(() => {
          if (due.delete(id)) run();
        }, ms);
        due.add(id);
        return id;
      },
      clearTimeout: (id: unknown) => due.delete(id),
    });
  });
  afterEach(() => {
    Object.assign(window, jasmines);
  });
}

const observed = document.createTextNode('');
let onObserved: () => void;
new MutationObserver(() => {
  onObserved();
}).observe(observed, { characterData: true });

/** Resolves when no promise is left to run: Zone.js runs all of its own before the browser calls any observer. */
function promisesDone() {
  return new Promise<void>((resolve) => {
    onObserved = resolve;
    observed.data = '';
  });
}

/** Lets all happen that takes no time. Angular draws the page when its own scheduler says so, and nothing forces it. */
export async function flush() {
  for (let round = 0; round < 4; round++) {
    await promisesDone();
    jasmine.clock().tick(0);
  }
  await promisesDone();
}

export async function wait(ms: number) {
  for (let left = ms; left > 0; left -= SLICE_MS) {
    jasmine.clock().tick(Math.min(left, SLICE_MS));
    await flush();
  }
}
