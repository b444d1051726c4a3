import type { Signals } from '../answers/signals';
import { Checker } from '../checker/checker';
import { FormPlace } from '../checker/form-place';
import type { AnyRule } from './failures';

/** No control of these forms has a sub-form. */
export const fields = { mayBeEdited: () => true, partOf: () => undefined, subFormOf: () => undefined };

/** The places of a form that holds this value: a group for each plain object, and a list for each array. */
export function placesOf(value: unknown, parent?: FormPlace): FormPlace {
  const isList = Array.isArray(value);
  const isGroup = !!value && Object.getPrototypeOf(value) === Object.prototype;
  const place = new FormPlace<unknown>(undefined, isList ? 'list' : isGroup ? 'group' : 'field', parent);
  if (isList || isGroup) {
    const members = Object.values(value).map((part) => placesOf(part, place));
    place.setMembers(members, isList ? undefined : Object.keys(value));
  } else {
    place.setValue(value);
  }
  return place;
}

export function placeAt(root: FormPlace, path: string): FormPlace {
  const place = path.split('.').reduce<FormPlace | undefined>((above, key) => above?.member(key), root);
  if (!place) throw new Error(`There is no place at ${path}.`);
  return place;
}

export const pathsOf = (places: readonly FormPlace[]) => [...new Set(places.map(({ path }) => path.join('.')))].sort();

/** A checker that has made its first check, with the least of an adapter: it checks after each edit and answer. */
export function checkedForm(value: unknown, rule: AnyRule, signals?: Signals) {
  const root = placesOf(value);
  const checker: Checker = new Checker(root, rule, { fields }, () => checker.check(), signals);
  const at = (path: string) => placeAt(root, path);
  checker.check();
  return {
    root,
    checker,
    at,
    /** Gives the paths of the places of which the rules now say something else. */
    set: (path: string, next: unknown) => {
      at(path).setValue(next);
      return pathsOf(checker.check());
    },
    /** Makes a list of its rows with these indexes, in this order. */
    keepRows: (path: string, ...indexes: number[]) => {
      at(path).setMembers(indexes.map((index) => at(`${path}.${index}`)));
      return pathsOf(checker.check());
    },
  };
}
