import { signal, untracked } from '@angular/core';

/** Why each field is off, from when it is first seen so until it is on again. */
export type Reasons = WeakMap<object, 'itself' | 'lock'>;

/**
 * Keeps a field that was in force at a press in force, however it is disabled, hidden or made read-only meanwhile.
 * Applications do that to a form while it submits, and the rules would otherwise skip it.
 */
export class Lock {
  /** Each says whether a field that is switched off at this moment is so for the lock, and not by a user's choice. */
  readonly #holders = new Set<() => boolean>();
  readonly #isHeld = signal(false);
  #hasCaught = false;
  readonly #reasons: Reasons;
  readonly #whenDrawn: ((open: () => void) => void) | undefined;

  /** `whenDrawn` calls `open` once the application has had the time to enable what it disabled. */
  constructor(reasons: Reasons, whenDrawn?: (open: () => void) => void) {
    this.#reasons = reasons;
    this.#whenDrawn = whenDrawn;
  }

  /** Holds the lock until the returned function is called. The adapter must have settled, so that it knows what is off. */
  hold(catches: () => boolean): () => void {
    const open = (): void => {
      if (this.#holders.size) return;
      this.#hasCaught = false;
      untracked(this.#isHeld.set.bind(this.#isHeld, false));
    };
    this.#holders.add(catches);
    untracked(this.#isHeld.set.bind(this.#isHeld, true));
    return () => {
      if (!this.#holders.delete(catches) || this.#holders.size) return;
      if (this.#hasCaught && this.#whenDrawn) this.#whenDrawn(open);
      else open();
    };
  }

  /**
   * Whether the rules skip a field. Ask whenever one may have been switched on or off. It reads signals.
   * `isHeldElsewhere` says that Angular's own submit is running, which begins before the attempt that it calls.
   */
  skips(field: object, isOff: boolean, isHeldElsewhere = false): boolean {
    const known = this.#reasons.get(field);
    if (!isOff) {
      if (known) this.#reasons.delete(field);
      return false;
    }
    if (known === 'itself') return true;
    const isCaught = (): boolean => [...this.#holders].some((catches) => catches());
    const isLocked = this.#isHeld() ? !!known || untracked(isCaught) : isHeldElsewhere;
    this.#hasCaught ||= isLocked;
    this.#reasons.set(field, isLocked ? 'lock' : 'itself');
    return !isLocked;
  }
}
