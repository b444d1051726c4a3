/** A pass over fewer calls than this is cheap enough to follow every answer. */
const FEW_CALLS = 100;

/** After a pass, the rest lasts a millisecond for this many calls, which is about ten times what the pass took. */
const CALLS_PER_MS = 50;

/**
 * Decides when answers get their pass. One for every answer would make a long list quadratic, so a large pass is followed
 * by a rest, and the answers that come during it share the next one.
 */
export class Pace {
  #rest: ReturnType<typeof setTimeout> | undefined;
  #isOwed = false;
  readonly #pass: () => void;

  constructor(pass: () => void) {
    this.#pass = pass;
  }

  /** `size` is how many calls a pass has met, or 0 if it waits for none. */
  afterPass(size: number): void {
    if (this.#rest !== undefined) clearTimeout(this.#rest);
    this.#isOwed = false;
    this.#rest = size < FEW_CALLS ? undefined : setTimeout(this.#endRest.bind(this), size / CALLS_PER_MS);
  }

  afterAnswers(isUrgent: boolean): void {
    this.#isOwed = !isUrgent && this.#rest !== undefined;
    if (!this.#isOwed) this.#pass();
  }

  #endRest(): void {
    this.#rest = undefined;
    if (this.#isOwed) this.afterAnswers(true);
  }
}
