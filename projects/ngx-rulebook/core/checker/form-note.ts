import type { Matcher } from '../answers/call';
import type { Key, Path } from '../report/result';
import { isObject } from '../run/plain-data';
import { contentMatcher, partAt } from './content';
import { type FormPlace, revisions } from './form-place';

/** What only a form's adapter knows of a field whose value is an object. */
export interface ObjectFields {
  /** Whether an input may be changing the object in place. No other is read, since it may be large. */
  mayBeEdited(place: FormPlace): boolean;
  /** The top of the sub-form in which the user edits the object's parts. */
  subFormOf(place: FormPlace): FormPlace | undefined;
  /** The part that a spot is about, if the user edits that as a field of its own. */
  partOf(place: FormPlace, spot: Spot): Part | undefined;
}

/** A part of a field's object, as it was when the form was noted. */
export interface Part {
  /** Where it is inside the object. */
  readonly path: Path;
  /** Whether a value of the field still holds it. Undefined while its row is out of the sub-form. */
  isIn(value: unknown): boolean | undefined;
}

/** Where a path led when a form was noted. */
export interface Spot {
  readonly note: FormNote;
  /** The rest of the path, inside a field whose value is an object. */
  readonly rest: Path;
  /** Where that rest led in the field's sub-form. */
  readonly inner?: Spot;
}

/** A form, or a part of one, as it was at one moment. The user may type and move rows afterwards. */
export class FormNote {
  readonly members: readonly FormNote[] | undefined;
  readonly subForm: FormNote | undefined;
  readonly #matches: Matcher | undefined;

  /** Given a `value`, it notes the form as it was when it had that. What that lacks is taken to be as it is now. */
  constructor(
    readonly place: FormPlace,
    fields: ObjectFields,
    readonly value = place.snapshot,
    readonly key = place.key,
  ) {
    const isPresent = value === place.snapshot;
    this.members = place.members?.map((member) => {
      const key = isPresent ? member.key : formerKeyOf(member, value);
      return new FormNote(member, fields, isPresent ? undefined : partAt(value, [key]), key);
    });
    if (this.members || !isObject(value)) return;
    const subForm = fields.subFormOf(place);
    this.subForm = subForm && new FormNote(subForm, fields);
    this.#matches = fields.mayBeEdited(place) ? contentMatcher(value) : untilWritten(value);
  }

  /** Whether a place holds what was noted. */
  isTrueOf(place: FormPlace | undefined): boolean {
    const { members } = this;
    const matches = this.#matches;
    if (!place || members?.length !== place.members?.length) return false;
    if (members) return members.every((member) => member.isTrueOf(place.member(member.key)));
    return matches ? matches(place.value) : Object.is(place.value, this.value);
  }

  /** Finds the field at a path. A whole group or list that is the form is no field. */
  locate(path: Path): Spot | undefined {
    const { members, subForm } = this;
    if (!members) return { note: this, rest: path, inner: path.length ? subForm?.locate(path) : undefined };
    if (!path.length) return this.place.parent && { note: this, rest: path };
    return named(members, ({ key }) => key, path[0])?.locate(path.slice(1));
  }
}

/** Finds a name exactly or else, if only one fits, without regard to letter case, underscores and hyphens. */
export function named<T>(items: readonly T[], keyOf: (item: T) => Key, name: Key): T | undefined {
  const loosely = (key: Key): string => String(key).replace(/[_-]/g, '').toLowerCase();
  const exact = items.find((item) => String(keyOf(item)) === String(name));
  const alike = exact === undefined ? items.filter((item) => loosely(keyOf(item)) === loosely(name)) : [exact];
  return alike.length === 1 ? alike[0] : undefined;
}

/** Where a member stood in an earlier value of its group or list. A row that has moved since is known by its content. */
function formerKeyOf({ key, snapshot }: FormPlace, earlier: unknown): Key {
  if (!Array.isArray(earlier)) return key;
  const isSame = contentMatcher(snapshot);
  const index = isSame(partAt(earlier, [key])) ? -1 : earlier.findIndex(isSame);
  return index < 0 ? key : index;
}

function untilWritten(value: object): Matcher {
  const revision = revisions.get(value);
  return (now) => now === value && revisions.get(value) === revision;
}
