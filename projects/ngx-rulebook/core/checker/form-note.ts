import type { Matcher } from '../answers/call';
import type { Key, Path } from '../report/result';
import { isObject } from '../run/plain-data';
import { contentMatcher } from './content';
import { type FormPlace, revisions } from './form-place';

/** What only a form's adapter knows of a field whose value is an object. */
export interface ObjectFields {
  /** Whether an input may be changing the object in place. No other is read, since it may be large. */
  mayBeEdited(place: FormPlace): boolean;
  /** Whether the user edits the object's parts as fields of their own. */
  hasParts(place: FormPlace): boolean;
  /** The top of the sub-form that holds those fields. */
  subFormOf(place: FormPlace): FormPlace | undefined;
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
  readonly value: unknown;
  readonly members: readonly FormNote[] | undefined;
  readonly subForm: FormNote | undefined;
  private readonly key: Key;
  private readonly matches: Matcher | undefined;

  constructor(
    readonly place: FormPlace,
    fields: ObjectFields,
  ) {
    const value = (this.value = place.snapshot);
    this.key = place.key;
    this.members = place.members?.map((member) => new FormNote(member, fields));
    if (this.members || !isObject(value)) return;
    const subForm = fields.subFormOf(place);
    this.subForm = subForm && new FormNote(subForm, fields);
    this.matches = fields.mayBeEdited(place) ? contentMatcher(value) : untilWritten(value);
  }

  /** Whether a place holds what was noted. */
  isTrueOf(place: FormPlace | undefined): boolean {
    const { members, matches } = this;
    if (!place || members?.length !== place.members?.length) return false;
    if (members) return members.every((member) => member.isTrueOf(place.member(member.key)));
    return matches ? matches(place.value) : Object.is(place.value, this.value);
  }

  /** Whether this field, or one of those noted inside it, is now at a path. */
  isNowAt(path: Path): boolean {
    const own = this.place.current?.path;
    if (!own?.every((key, index) => String(key) === String(path[index]))) return false;
    if (own.length === path.length) return true;
    return this.members?.some((member) => member.isNowAt(path)) ?? !!this.subForm?.isNowAt(path.slice(own.length));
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

function untilWritten(value: object): Matcher {
  const revision = revisions.get(value);
  return (now) => now === value && revisions.get(value) === revision;
}
