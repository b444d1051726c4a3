import type { ɵOwnValidators as OwnValidators, ɵVerdict as Verdict } from 'ngx-rulebook';
import type { LastVerdicts } from './last-verdicts';
import { withoutPendingRules } from './pending';
import type { SignalField } from './signal-field';

/** Angular's own validators on some fields, as one attempt sees them. */
export class FieldValidators implements OwnValidators {
  /** One of them has been found pending. Finding that out beside a pending rule redraws the form, so it is done once. */
  #wasPending = false;
  readonly #inForce: () => SignalField[];
  readonly #last: LastVerdicts;

  /** `inForce` gives the fields that the attempt checks. */
  constructor(inForce: () => SignalField[], last: LastVerdicts) {
    this.#inForce = inForce;
    this.#last = last;
  }

  hasFailed(): boolean {
    return this.#inForce().some(
      (field) => !!field.unreadable() || (field.isSkipped ? this.#last.doubts(field) : field.otherErrors.length > 0),
    );
  }

  verdict(isAlone: boolean): Verdict {
    const fields = this.#inForce();
    const isPending = (): boolean => fields.some((field) => field.isPending);
    if (!isPending()) return 'passed';
    this.#wasPending ||= !isAlone || withoutPendingRules(isPending);
    return this.#wasPending ? 'pending' : 'passed';
  }
}
