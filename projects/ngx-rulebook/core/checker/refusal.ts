import type { Matcher } from '../answers/call';
import type { Path, RuleResult } from '../report/result';
import { isObject } from '../run/plain-data';
import { contentMatcher } from './content';
import { type ObjectFields, type Spot, named } from './form-note';
import type { FormPlace } from './form-place';

/** One of a server's errors. It follows its field through the form, until that field's value changes. */
export class Refusal {
  /** It is `away` while its row is out of the form, as between `removeAt` and `insert`, and `over` once edited. */
  state: 'shown' | 'away' | 'over' = 'shown';
  /** Where its field is now, if it has one. */
  place: FormPlace | undefined;
  /** The form's own async rules have been asked in the server's stead, and their answer ends it. */
  isAskedAgain = false;
  /** The path inside the field's value. */
  private rest: Path;
  private readonly isSameWhole: Matcher | undefined;
  private readonly isSamePart: Matcher | undefined;
  /** The part has been a field of its own, so an edit beside it leaves the error standing. */
  private goesByPart = false;

  constructor(
    private readonly given: RuleResult,
    private readonly spot: Spot | undefined,
    private readonly fields: ObjectFields,
  ) {
    this.place = spot?.note.place.current;
    this.rest = spot?.rest ?? [];
    if (!spot) return;
    const { value } = spot.note;
    const keys = spot.rest.length ? keysInto(value, spot.rest) : undefined;
    this.isSameWhole = contentMatcher(value);
    if (!keys) return;
    this.rest = keys;
    this.isSamePart = contentMatcher(partAt(value, keys));
  }

  /** The error, at the path that its field has now. */
  get result(): RuleResult {
    return this.place ? { ...this.given, path: [...this.place.path, ...this.rest] } : this.given;
  }

  /** The server could not check the value, and so has not refused it. */
  get isUnchecked(): boolean {
    return this.given.params['reason'] === 'unchecked';
  }

  /** Whether its field differs from what another value of the whole form has there. */
  differsIn(whole: unknown): boolean {
    const { place, isSamePart, isSameWhole } = this;
    const keys = place && keysInto(whole, place.path);
    if (!keys) return false;
    const value = partAt(whole, keys);
    return !(isSamePart && this.fields.hasParts(place) ? isSamePart(partAt(value, this.rest)) : isSameWhole?.(value));
  }

  follow(): void {
    const { spot, isSamePart } = this;
    if (!spot) return;
    const place = (this.place = spot.note.place.current);
    if (!place) {
      this.state = 'away';
    } else if (isSamePart && (this.goesByPart ||= this.fields.hasParts(place))) {
      const moved = spot.inner && pathOf(spot.inner);
      this.rest = moved ?? this.rest;
      const isSame = isSamePart(partAt(place.snapshot, this.rest));
      if (moved ?? !spot.inner) this.state = isSame ? 'shown' : 'over';
      // A field that was made anew in its place is the same field, but a row that has moved up is not.
      else this.state = isSame && !spot.note.isNowAt([...place.path, ...this.rest]) ? 'shown' : 'away';
    } else {
      this.state = this.isSameWhole?.(place.snapshot) ? 'shown' : 'over';
    }
  }
}

/** The path that leads to a spot now, unless its field is out of the form. */
function pathOf({ note, rest, inner }: Spot): Path | undefined {
  const place = note.place.current;
  const inside = inner ? pathOf(inner) : rest;
  return place && inside && [...place.path, ...inside];
}

/** A path as a value spells it, if the value has all of it. */
function keysInto(value: unknown, path: Path): Path | undefined {
  if (!path.length) return path;
  if (!isObject(value)) return undefined;
  const key = Array.isArray(value) ? Number(path[0]) : named(Object.keys(value), String, path[0]);
  const inside = key !== undefined && Object.hasOwn(value, key) && keysInto(value[key], path.slice(1));
  return inside ? [key, ...inside] : undefined;
}

/** The part of a value that some keys lead to. */
export function partAt(whole: unknown, path: Path): unknown {
  return path.reduce((outer, key): unknown => Reflect.get(Object(outer), key), whole);
}
