import { type Matcher, NONE } from '../answers/call';
import { type RuleResult, isUnchecked } from '../report/result';
import { contentMatcher } from './content';
import type { FormNote, ObjectFields } from './form-note';
import type { FormPlace } from './form-place';
import { Refusal } from './refusal';

/** What a submit is for. A server that refuses one thing may well take another. */
export interface Purpose {
  readonly intent?: string;
  /** It is a draft, which only rules with one of these concern. */
  readonly tags?: readonly string[];
}

/** The errors of a server's last answer. */
export class ServerErrors {
  /** The errors that are on their fields. */
  placed: readonly RuleResult[] = NONE;
  /** The errors with no enabled field. Only the summary shows them, and they block nothing. */
  unplaced: readonly RuleResult[] = NONE;
  #purpose: Purpose = {};
  #refusals: readonly Refusal[] = NONE;
  /** Says whether the form is still what was refused. It is gone once the server might answer otherwise. */
  #isAsRefused: Matcher | undefined;
  readonly #root: FormPlace;
  readonly #fields: ObjectFields;

  constructor(root: FormPlace, fields: ObjectFields) {
    this.#root = root;
    this.#fields = fields;
  }

  /** The errors that stop a submit, since the server would only repeat them. */
  stopping({ intent }: Purpose): readonly RuleResult[] {
    const isRepeat = this.#isAsRefused && intent === (this.#purpose.intent ?? intent);
    return isRepeat ? this.placed.filter((result) => !isUnchecked(result)) : NONE;
  }

  /** Replaces the errors with those that a server has found in the noted form, and gives their places. */
  set(results: readonly RuleResult[], sent: FormNote, purpose: Purpose = {}): FormPlace[] {
    this.#refusals = results
      .map((result) => new Refusal(result, sent.locate(result.path), this.#fields))
      .filter((refusal) => refusal.holds() !== false);
    // A copy, by which `noteEarlier` knows this answer from the next.
    this.#purpose = { ...purpose };
    this.#isAsRefused = results.length ? contentMatcher(sent.value) : undefined;
    this.#root.isChanged = true;
    return this.#refusals.map(({ place }) => place ?? this.#root);
  }

  clear(): void {
    this.#root.isChanged = true;
    this.#refusals = NONE;
    this.letPass();
  }

  /** Gives a function for the success of a submit that begins now. That of a draft says nothing of the whole. */
  noteEarlier({ tags }: Purpose): () => void {
    const purpose = this.#purpose;
    return () => {
      if (purpose === this.#purpose && (!tags || purpose.tags)) this.clear();
    };
  }

  /** Lets a submit ask the server again. The errors show until it has answered. */
  letPass(): void {
    this.#isAsRefused = undefined;
  }

  /** Offers each place that the server could not check to `ask`, which says whether a rule there will answer. */
  askAgain(ask: (place: FormPlace) => boolean): void {
    for (const refusal of this.#refusals) {
      if (isUnchecked(refusal.given) && refusal.place) refusal.isAskedAgain = ask(refusal.place);
    }
  }

  /** Drops the errors that an edit or an answer has ended, and has the others follow their rows. */
  update(isPendingIn: (place: FormPlace) => boolean): void {
    const [placed, unplaced]: RuleResult[][] = [[], []];
    this.#refusals = this.#refusals.filter((refusal) => {
      const { place } = refusal;
      const isAnswered = refusal.isAskedAgain && place && !isPendingIn(place);
      const holds = !isAnswered && refusal.holds();
      const isOnField = place && !place.isDisabled && this.#root.route(place.path) === place;
      if (holds) (isOnField ? placed : unplaced).push(refusal.result);
      return holds !== false;
    });
    if (this.#isAsRefused?.(this.#root.snapshot) === false) this.letPass();
    this.placed = placed;
    this.unplaced = unplaced;
  }
}
