import { signal, untracked } from '@angular/core';
import { ɵareAlike as areAlike } from 'ngx-rulebook/core';
import { Attempt, type Request } from './attempt';
import type { FormAdapter } from './form-adapter';
import type { SubmitOptions, SubmitResult } from './form-validation';

/** The attempts on one form. Submits take turns, in the order of their calls, and a step waits for nobody. */
export class Attempts {
  readonly submitting = signal(false);
  #live: readonly Attempt[] = [];
  readonly #form: FormAdapter;

  constructor(form: FormAdapter) {
    this.#form = form;
  }

  /** The result of an attempt that has yet to settle, if there is one. */
  get someResult(): Promise<unknown> | undefined {
    return this.#live.at(0)?.result;
  }

  /** The form must have settled. */
  make(request: Request): Promise<SubmitResult<unknown>> {
    for (const earlier of this.#live) earlier.noticeEdit();
    const attempt = new Attempt(this.#form, request, this.#remove.bind(this));
    attempt.open(() => {
      this.#setLive([...this.#live, attempt]);
    });
    if (request.send) this.#queue(attempt);
    else attempt.start();
    return attempt.result;
  }

  /** The form has been reset, or is gone. */
  cancel(isGone: boolean): void {
    for (const attempt of this.#live) attempt.cancel(isGone);
  }

  get #submits(): Attempt[] {
    return this.#live.filter(({ request }) => request.send);
  }

  #queue(attempt: Attempt): void {
    const earlier = this.#submits.filter((other) => other !== attempt);
    const asksTheSame = ({ request }: Attempt): boolean => areSame(request.options, attempt.request.options);
    // After Draft, Publish and Draft again, the last word is the draft's. An autosave in between has no such say.
    const isInTheWay = (other: Attempt): boolean => !asksTheSame(other) && !other.request.options.quiet;
    const [first] = this.#submits;
    if (attempt.state !== 'waiting') return;
    if (first === attempt) {
      attempt.start();
    } else if (asksTheSame(first) && first.isCurrent && !earlier.some(isInTheWay)) {
      attempt.follow(first);
    } else {
      for (const other of earlier) if (other.state === 'waiting' && asksTheSame(other)) other.follow(attempt);
    }
  }

  #remove(attempt: Attempt): void {
    this.#setLive(this.#live.filter((other) => other !== attempt));
    // A signal form can be marked as pristine only when it is no longer locked.
    if (attempt.request.options.markPristine) this.#form.settle();
    // Later, since an attempt may end in the middle of an edit or a reset.
    if (this.#submits.at(0)?.state === 'waiting') void Promise.resolve().then(() => this.#submits.at(0)?.start());
  }

  #setLive(live: readonly Attempt[]): void {
    this.#live = live;
    untracked(() => {
      this.submitting.set(this.#submits.length > 0);
    });
  }
}

function areSame(a: SubmitOptions, b: SubmitOptions): boolean {
  const partsOf = ({ quiet, markPristine, intent, tags }: SubmitOptions): unknown[] => [
    !!quiet,
    !!markPristine,
    intent,
    tags && [...new Set(tags)].sort(),
  ];
  return areAlike(partsOf(a), partsOf(b), 2);
}
