/** The longest delay that a timer takes. Beyond it, a timer fires at once. */
const LONGEST_DELAY = 0x7fff_ffff;

interface Timer<T> {
  readonly id: ReturnType<typeof setTimeout>;
  readonly items: Set<T>;
}

/** A delay for each of many items. Those that begin together and last equally long share one timer. */
export class Timers<T> {
  readonly #timers = new Map<T, Timer<T>>();
  readonly #delayOf: (item: T) => number;
  readonly #onEnd: (items: readonly T[]) => void;

  constructor(delayOf: (item: T) => number, onEnd: (items: readonly T[]) => void) {
    this.#delayOf = delayOf;
    this.#onEnd = onEnd;
  }

  get size(): number {
    return this.#timers.size;
  }

  items(): Iterable<T> {
    return this.#timers.keys();
  }

  /** Begins the delays of those of some items that have none running. */
  start(items: readonly T[]): void {
    const byDelay = new Map<number, Timer<T>>();
    for (const item of items) {
      if (this.#timers.has(item)) continue;
      const delay = this.#delayOf(item);
      const timer = byDelay.get(delay) ?? this.#makeTimer(delay);
      byDelay.set(delay, timer);
      timer.items.add(item);
      this.#timers.set(item, timer);
    }
  }

  cancel(item: T): void {
    const timer = this.#timers.get(item);
    if (!timer) return;
    this.#timers.delete(item);
    timer.items.delete(item);
    if (!timer.items.size) clearTimeout(timer.id);
  }

  #makeTimer(delay: number): Timer<T> {
    const items = new Set<T>();
    const end = (): void => {
      for (const item of items) this.#timers.delete(item);
      this.#onEnd([...items]);
    };
    return { id: setTimeout(end, Math.min(delay, LONGEST_DELAY)), items };
  }
}
