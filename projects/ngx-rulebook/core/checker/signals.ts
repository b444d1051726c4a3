import type { Call } from '../async/call';

/** What a checker needs of Angular's signals, which core cannot import. */
export interface Signals {
  /** Invokes the application's code at once, and has the call say when a signal that it read has changed. */
  read(call: Call, invoke: () => unknown): unknown;
  /** Makes an effect, and gives the way to end it. There are none without an injector. */
  readonly effect?: (run: () => void) => () => void;
  /** Runs the effects that are due, which Angular would leave until its next render. */
  runEffects(): void;
  untracked<T>(run: () => T): T;
}
