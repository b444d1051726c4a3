import type { Report } from '../report/report';
import type { Path } from '../report/result';
import type { RuleNode } from '../tree/node';
import { Answers } from './answers';
import type { CallOptions } from './call';
import { Pass, type PassOptions } from './pass';
import { Place } from './place';
import { RecordPlace } from './record-place';

/** The check of one value that does not change: a pass, the async calls that it met, another pass, and so on. */
export class AsyncRun {
  /** The latest pass. The first is made at once, and starts no async rule. */
  pass: Pass;
  readonly top: Place;
  readonly #answers: Answers;
  #afterPass: (() => void) | undefined;

  /** The rules at the `disabled` paths are skipped. */
  constructor(rule: RuleNode, value: unknown, options: CallOptions & PassOptions, disabled: readonly Path[] = []) {
    // A trace lists every rule, so its passes step over nothing.
    const top = (this.top = options.trace || disabled.length ? new Place() : new RecordPlace());
    top.value = value;
    for (const path of disabled) path.reduce((place, key) => place.findOrAdd(key), top).isDisabled = true;
    this.#answers = new Answers(options, () => {
      this.pass = new Pass(rule, top, this.#answers, options);
      this.#afterPass?.();
    });
    this.pass = new Pass(rule, top, this.#answers, options);
  }

  /** Starts the async rules, and gives the report when all have answered. */
  finish(signal?: AbortSignal, isDebounced = false): Promise<Report> {
    return new Promise((resolve, reject) => {
      const abort = (): void => {
        this.#answers.stop();
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the caller chose the reason
        reject(signal?.reason);
      };
      this.#afterPass = (): void => {
        const { waiting, calls } = this.pass;
        this.#answers.want(waiting, calls, isDebounced);
        if (waiting.length) return;
        signal?.removeEventListener('abort', abort);
        resolve(this.pass.report());
      };
      signal?.throwIfAborted();
      signal?.addEventListener('abort', abort, { once: true });
      this.#afterPass();
    });
  }
}
