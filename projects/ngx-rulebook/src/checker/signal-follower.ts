import { type EffectRef, type Injector, effect, signal, untracked } from '@angular/core';
import type { ɵSignalRead as SignalRead } from 'ngx-rulebook/core';
import { isDestroyed } from './injection';
import { dependOn, watchReads } from './signal-graph';

/**
 * Says when one of the signals that a form's rules have read has changed. A timer does that in the next task. With an
 * injector an effect usually comes first, so that the page is never drawn with the old verdict.
 */
export class SignalFollower {
  private readonly reads = signal<readonly SignalRead[]>([]);
  private readonly watch = watchWeakly(new WeakRef(this));
  private readonly following: EffectRef | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly onChange: () => void,
    injector: Injector | undefined,
  ) {
    const follow = (): void => {
      this.track();
      untracked(this.look.bind(this));
    };
    if (!injector || isDestroyed(injector)) return;
    this.following = untracked(() => effect(follow, { injector, manualCleanup: true }));
  }

  /** Makes these the signals to follow. */
  follow(reads: readonly SignalRead[]): void {
    untracked(() => {
      if (!reads.length && !this.reads().length) return;
      this.reads.set(reads);
      this.watchAgain();
      if (this.hasChange()) this.lookSoon();
    });
  }

  /** Has the calling `computed` run again when one of them changes. */
  track(): void {
    dependOn(this.reads());
  }

  lookSoon(): void {
    this.timer ??= setTimeout(this.look.bind(this));
  }

  stop(): void {
    this.following?.destroy();
    this.follow([]);
  }

  private look(): void {
    this.watchAgain();
    if (this.hasChange()) this.onChange();
  }

  private watchAgain(): void {
    if (this.timer !== undefined) clearTimeout(this.timer);
    this.timer = undefined;
    this.watch(this.reads());
  }

  private hasChange(): boolean {
    return this.reads().some((read) => read.latest() !== read.version);
  }
}

/** A long-lived signal must not keep alive a form that has no injector to end its binding. */
function watchWeakly(follower: WeakRef<SignalFollower>): ReturnType<typeof watchReads> {
  return watchReads(() => follower.deref()?.lookSoon());
}
