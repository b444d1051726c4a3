import { signal, untracked } from '@angular/core';

/** Why each field is off, from when it is first seen so until it is on again. */
export type Reasons = WeakMap<object, 'itself' | 'lock'>;

/**
 * Keeps a field that was in force at a press in force, however it is disabled, hidden or made read-only meanwhile.
 * Applications do that to a form while it submits, and the rules would otherwise skip it.
 */
export class Lock {
  /** Each says whether a field that is switched off at this moment is so for the lock, and not by a user's choice. */
  private readonly holders = new Set<() => boolean>();
  private readonly isHeld = signal(false);
  private hasCaught = false;

  /** `whenDrawn` calls `open` once the application has had the time to enable what it disabled. */
  constructor(
    private readonly reasons: Reasons,
    private readonly whenDrawn?: (open: () => void) => void,
  ) {}

  /** Holds the lock until the returned function is called. The adapter must have settled, so that it knows what is off. */
  hold(catches: () => boolean): () => void {
    const { holders, isHeld } = this;
    const open = (): void => {
      if (holders.size) return;
      this.hasCaught = false;
      untracked(isHeld.set.bind(isHeld, false));
    };
    holders.add(catches);
    untracked(isHeld.set.bind(isHeld, true));
    return () => {
      if (!holders.delete(catches) || holders.size) return;
      if (this.hasCaught && this.whenDrawn) this.whenDrawn(open);
      else open();
    };
  }

  /**
   * Whether the rules skip a field. Ask whenever one may have been switched on or off. It reads signals.
   * `isHeldElsewhere` says that Angular's own submit is running, which begins before the attempt that it calls.
   */
  skips(field: object, isOff: boolean, isHeldElsewhere = false): boolean {
    const { reasons, holders } = this;
    const known = reasons.get(field);
    if (!isOff) {
      if (known) reasons.delete(field);
      return false;
    }
    if (known === 'itself') return true;
    const isCaught = (): boolean => [...holders].some((catches) => catches());
    const isLocked = this.isHeld() ? !!known || untracked(isCaught) : isHeldElsewhere;
    this.hasCaught ||= isLocked;
    reasons.set(field, isLocked ? 'lock' : 'itself');
    return !isLocked;
  }
}
