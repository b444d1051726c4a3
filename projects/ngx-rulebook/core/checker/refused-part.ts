import type { Matcher } from '../answers/call';
import type { Path } from '../report/result';
import { isObject } from '../run/plain-data';
import { contentMatcher, isInside, partAt } from './content';
import { type FormNote, type Spot, named } from './form-note';

/** The part of a field's object that a server has refused, where the user edits each part as a field of its own. */
export class RefusedPart {
  readonly #isSame: Matcher;
  readonly #spot: Spot;

  /** Undefined if the error is about the whole, or the value has no such part. */
  static at(spot: Spot): RefusedPart | undefined {
    const path = spot.rest.length ? keysInto(spot.note.value, spot.rest) : undefined;
    return path && new RefusedPart(spot, path);
  }

  /** `path` leads to it inside the field's value. */
  private constructor(
    spot: Spot,
    public path: Path,
  ) {
    this.#spot = spot;
    this.#isSame = contentMatcher(partAt(spot.note.value, path));
  }

  /** Follows its row, and says whether a value of the field holds it as it was. Undefined while the row is out. */
  isIn(value: unknown): boolean | undefined {
    const { inner, note } = this.#spot;
    const moved = inner && pathOf(inner);
    this.path = moved ?? this.path;
    const isSame = this.#isSame(partAt(value, this.path));
    if (moved ?? !inner) return isSame;
    // A field that was made anew in its place is the same field, but a row that has moved up is not.
    const isTaken = note.subForm && isNowAt(note.subForm, this.path);
    return (isSame && !isTaken) || undefined;
  }
}

/** The path that leads to a spot now, unless its field is out of the form. */
function pathOf({ note, rest, inner }: Spot): Path | undefined {
  const place = note.place.current;
  const inside = inner ? pathOf(inner) : rest;
  return place && inside && [...place.path, ...inside];
}

/** Whether a noted field, or one of those inside it, is now at a path. */
function isNowAt({ place, members, subForm }: FormNote, path: Path): boolean {
  const own = place.current?.path;
  if (!own || !isInside(path, own)) return false;
  if (own.length === path.length) return true;
  return members?.some((member) => isNowAt(member, path)) ?? (!!subForm && isNowAt(subForm, path.slice(own.length)));
}

/** A path as a value spells it, if the value has all of it. */
function keysInto(value: unknown, path: Path): Path | undefined {
  if (!path.length) return path;
  if (!isObject(value)) return undefined;
  const key = Array.isArray(value) ? Number(path[0]) : named(Object.keys(value), String, path[0]);
  const inside = key !== undefined && Object.hasOwn(value, key) && keysInto(value[key], path.slice(1));
  return inside ? [key, ...inside] : undefined;
}
