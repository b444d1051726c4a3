import { type Matcher, NONE } from '../answers/call';
import type { RuleResult } from '../report/result';
import { contentMatcher } from './content';
import type { FormNote, ObjectFields } from './form-note';
import type { FormPlace } from './form-place';
import { Refusal } from './refusal';

/** The errors of a server's last answer. */
export class ServerErrors {
  /** The errors that are on their fields. */
  placed: readonly RuleResult[] = NONE;
  /** The errors with no enabled field. Only the summary shows them, and they block nothing. */
  unplaced: readonly RuleResult[] = NONE;
  private refusals: readonly Refusal[] = NONE;
  /** Says whether the form is still what was refused. It is gone once the server might answer otherwise. */
  private isAsRefused: Matcher | undefined;

  constructor(
    private readonly root: FormPlace,
    private readonly fields: ObjectFields,
  ) {}

  /** The errors that stop a submit, since the server would only repeat them. */
  get stopping(): readonly RuleResult[] {
    return this.isAsRefused ? this.placed.filter(({ params }) => params['reason'] !== 'unchecked') : NONE;
  }

  /** The places that have an error, or the form's for one that names none. */
  get places(): FormPlace[] {
    return this.refusals.flatMap(({ state, place }) => (state === 'shown' ? (place ?? this.root) : []));
  }

  /** Replaces the errors with those that a server has found in the noted form. The next check shows them. */
  set(results: readonly RuleResult[], sent: FormNote): void {
    this.refusals = results.map((result) => new Refusal(result, sent.locate(result.path), this.fields));
    this.isAsRefused = results.length ? contentMatcher(sent.value) : undefined;
    this.root.isChanged = true;
    this.follow();
  }

  /** Drops the errors of the fields that differ from the value that the server saw. */
  narrowTo(sent: unknown): void {
    this.refusals = this.refusals.filter((refusal) => !refusal.differsIn(sent));
    if (!this.isAsRefused?.(sent)) this.letPass();
  }

  clear(): void {
    if (this.refusals.length) this.root.isChanged = true;
    this.refusals = NONE;
    this.letPass();
  }

  /** Gives a function that drops the errors that there are now, and none that have come since. */
  noteEarlier(): () => void {
    const earlier = new Set(this.refusals);
    return () => {
      if (this.refusals.some((refusal) => earlier.has(refusal))) this.clear();
    };
  }

  /** Lets a submit ask the server again. The errors show until it has answered. */
  letPass(): void {
    this.isAsRefused = undefined;
  }

  /** Offers each place that the server could not check to `ask`, which says whether a rule there will answer. */
  askAgain(ask: (place: FormPlace) => boolean): void {
    for (const refusal of this.refusals) {
      if (refusal.isUnchecked && refusal.place) refusal.isAskedAgain = ask(refusal.place);
    }
  }

  /** Drops the errors that an edit or an answer has ended, and has the others follow their rows. */
  update(isPendingIn: (place: FormPlace) => boolean): void {
    this.follow();
    this.refusals = this.refusals.filter(({ isAskedAgain, place }) => !isAskedAgain || !place || isPendingIn(place));
    if (this.isAsRefused?.(this.root.snapshot) === false) this.letPass();
    const [placed, unplaced]: RuleResult[][] = [[], []];
    for (const { state, place, result } of this.refusals) {
      const isOnField = place && !place.isDisabled && this.root.route(place.path) === place;
      if (state === 'shown') (isOnField ? placed : unplaced).push(result);
    }
    this.placed = placed;
    this.unplaced = unplaced;
  }

  private follow(): void {
    for (const refusal of this.refusals) refusal.follow();
    this.refusals = this.refusals.filter(({ state }) => state !== 'over');
  }
}
