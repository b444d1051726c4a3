import type { Matcher } from '../answers/call';
import type { RuleResult } from '../report/result';
import { contentMatcher } from './content';
import type { ObjectFields, Part, Spot } from './form-note';
import type { FormPlace } from './form-place';

/** One of a server's errors. It follows its field through the form, until that field's value changes. */
export class Refusal {
  /** The form's own async rules have been asked in the server's stead, and their answer ends it. */
  isAskedAgain = false;
  readonly #isSame: Matcher;
  /** Once the user has had a field for the part that it is about, an edit beside that leaves it standing. */
  #part: Part | undefined;
  readonly #spot: Spot | undefined;
  readonly #fields: ObjectFields;

  /** It has no `spot` if it names no field. */
  constructor(
    readonly given: RuleResult,
    spot: Spot | undefined,
    fields: ObjectFields,
  ) {
    this.#spot = spot;
    this.#fields = fields;
    this.#isSame = contentMatcher(spot?.note.value);
  }

  /** Where its field is now. */
  get place(): FormPlace | undefined {
    return this.#spot?.note.place.current;
  }

  /** The error, at the path that its field has now. */
  get result(): RuleResult {
    const { place, given } = this;
    const spot = this.#spot;
    return place && spot ? { ...given, path: [...place.path, ...(this.#part?.path ?? spot.rest)] } : given;
  }

  /** Whether it holds for its field's value. Undefined while its row is out, as between `removeAt` and `insert`. */
  holds(): boolean | undefined {
    const { place } = this;
    const spot = this.#spot;
    if (!spot || !place) return !spot || undefined;
    this.#part ??= this.#fields.partOf(place, spot);
    return this.#part ? this.#part.isIn(place.snapshot) : this.#isSame(place.snapshot);
  }
}
