// Keeps code that sets off its own signals from being asked for ever.
import type { Call } from './call';
import { type SignalRead, hasChanged } from './signals';

/** A signal that changes with this many answers in a row is taken to be changed by them. */
const MOST_ECHOES = 4;

/** How many of a function's answers in a row a signal has changed with, and its version after the last of them. */
interface Echoes {
  readonly count: number;
  readonly version: number;
}

/** By signal, and then by function. It is true of those two in every form and row, so all of them share what is learnt. */
const echoes = /* @__PURE__ */ new WeakMap<object, WeakMap<Call['fn'], Echoes>>();

/** Notes which of its signals have changed along with a call's answer. One that the user overtook never gets here. */
export function noteEchoes({ fn, signals }: Call): void {
  for (const read of signals) {
    const byFunction = echoes.get(read.signal) ?? new WeakMap<Call['fn'], Echoes>();
    const before = byFunction.get(fn);
    if (!isFollowed(read, fn)) continue;
    if (!hasChanged(read)) {
      byFunction.delete(fn);
    } else if (before?.version !== read.latest()) {
      echoes.set(read.signal, byFunction.set(fn, { count: (before?.count ?? 0) + 1, version: read.latest() }));
    }
  }
}

/** False for a signal that a function writes, or that changes with each of its answers. */
export function isFollowed({ signal, isWritten }: SignalRead, fn: Call['fn']): boolean {
  return !isWritten && (echoes.get(signal)?.get(fn)?.count ?? 0) < MOST_ECHOES;
}

/** More requests in a row than a person outdates, with nothing but signals, before any answer has stood. */
const MOST_RESTARTS = 60;

/** An answer that is outdated sooner than this has not stood. */
const STANDING_MS = 100;

/**
 * Counts the requests that signals have outdated in a row. Code that changes its signal in the middle of a request, or
 * through an effect afterwards, looks just like a user who does. So its signal cannot be dropped, and the rule blocks.
 */
export class Restarts {
  readonly #counts = new WeakMap<Call, number>();
  readonly #answerTimes = new WeakMap<Call, number>();

  noteAnswer(call: Call): void {
    this.#answerTimes.set(call, Date.now());
  }

  /** Notes that a signal has had one call replace another, and gives the reason to give up if there is one. */
  note(call: Call, outdated: Call): Error | undefined {
    const hasStood = Date.now() - (this.#answerTimes.get(outdated) ?? Infinity) > STANDING_MS;
    const count = hasStood ? 0 : (this.#counts.get(outdated) ?? 0) + 1;
    this.#counts.set(call, count);
    if (count <= MOST_RESTARTS) return undefined;
    return new Error(`A signal has outdated ${count} of this rule's requests in a row. Read it in untracked().`);
  }
}
