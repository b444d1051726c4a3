import { type EffectRef, type Injector, effect, signal, untracked } from '@angular/core';
import type { ɵSignalRead as SignalRead } from 'ngx-rulebook/core';
import { isDestroyed } from './injection';
import { dependOn, watchReads } from './signal-graph';

/**
 * Says when one of the signals that a form's rules have read has changed. A timer does that in the next task. With an
 * injector an effect usually comes first, so that the page is never drawn with the old verdict.
 */
export class SignalFollower {
  readonly #reads = signal<readonly SignalRead[]>([]);
  readonly #watch = watchWeakly(new WeakRef(this));
  readonly #following: EffectRef | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #onChange: () => void;

  constructor(onChange: () => void, injector: Injector | undefined) {
    this.#onChange = onChange;
    const follow = (): void => {
      this.track();
      untracked(this.#look.bind(this));
    };
    if (!injector || isDestroyed(injector)) return;
    this.#following = untracked(() => effect(follow, { injector, manualCleanup: true }));
  }

  /** Makes these the signals to follow. */
  follow(reads: readonly SignalRead[]): void {
    untracked(() => {
      if (!reads.length && !this.#reads().length) return;
      this.#reads.set(reads);
      this.#watchAgain();
      if (this.#hasChange()) this.lookSoon();
    });
  }

  /** Has the calling `computed` run again when one of them changes. */
  track(): void {
    dependOn(this.#reads());
  }

  lookSoon(): void {
    this.#timer ??= setTimeout(this.#look.bind(this));
  }

  stop(): void {
    this.#following?.destroy();
    this.follow([]);
  }

  #look(): void {
    this.#watchAgain();
    if (this.#hasChange()) this.#onChange();
  }

  #watchAgain(): void {
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#watch(this.#reads());
  }

  #hasChange(): boolean {
    return this.#reads().some((read) => read.latest() !== read.version);
  }
}

/** A long-lived signal must not keep alive a form that has no injector to end its binding. */
function watchWeakly(follower: WeakRef<SignalFollower>): ReturnType<typeof watchReads> {
  return watchReads(() => follower.deref()?.lookSoon());
}
