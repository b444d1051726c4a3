import { isSubscribable } from '../run/deferred';

/** The wait for one answer of async code, with the means to cut it short. */
export class Request {
  #state: 'open' | 'closed' | 'aborted' = 'open';
  #reason: unknown;
  /** Made when the code first asks for its signal, since it costs more than all the rest of a call. */
  #controller: AbortController | undefined;
  #subscription: { unsubscribe(): void } | undefined;
  readonly #onEnd: (state: 'answered' | 'failed', result: unknown) => void;

  /** `onEnd` is told of the answer or the failure, unless the request has been aborted by then. */
  constructor(onEnd: (state: 'answered' | 'failed', result: unknown) => void) {
    this.#onEnd = onEnd;
  }

  get signal(): AbortSignal {
    const controller = (this.#controller ??= new AbortController());
    if (this.#state === 'aborted') controller.abort(this.#reason);
    return controller.signal;
  }

  /** Awaits what the code has given: a value, a promise, or the first value of an observable. */
  listen(source: unknown): void {
    Promise.resolve(this.#firstOf(source)).then(
      (answer) => {
        this.#close('answered', answer);
      },
      (cause: unknown) => {
        this.#close('failed', cause);
      },
    );
  }

  abort(reason?: unknown): void {
    this.#state = 'aborted';
    this.#reason = reason;
    this.#subscription?.unsubscribe();
    this.#controller?.abort(reason);
  }

  #firstOf(source: unknown): unknown {
    if (!isSubscribable(source)) return source;
    return new Promise((next, error) => {
      const complete = (): void => {
        error(new Error('The observable completed with no value.'));
      };
      this.#subscription = source.subscribe({ next, error, complete });
      // The code may have ended its own run, before there was a subscription to end.
      if (this.#state === 'aborted') this.#subscription.unsubscribe();
    });
  }

  #close(state: 'answered' | 'failed', result: unknown): void {
    if (this.#state !== 'open') return;
    this.#state = 'closed';
    this.#subscription?.unsubscribe();
    this.#onEnd(state, result);
  }
}
