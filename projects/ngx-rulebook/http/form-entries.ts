import { type ɵAnyRule as AnyRule, walk } from 'ngx-rulebook/core';

/** A form-encoded or multipart body: names, each with text or a file. A name may repeat. */
export type Entries = Iterable<readonly [name: string, value: unknown]>;

/** The entries that were sent for one place, and the places beneath it. */
interface Place {
  readonly values: unknown[];
  readonly parts: Map<string, Place>;
  /** It was sent as `name[]`. */
  isList: boolean;
}

/** What the rules expect at each place, by its path with `*` for any row or key. */
type Expected = readonly { readonly path: readonly unknown[]; readonly isList: boolean }[];

/**
 * Makes the object that a server would read from a form's entries. The entries do not say whether one value is a list,
 * or whether `address[city]` is one name or two, so the rules decide.
 */
export function entriesToObject(entries: Entries, rule: AnyRule): unknown {
  const expected: Expected = Array.from(walk(rule), ({ kind, params, path }) => ({
    path,
    isList: kind === 'each' || kind === 'unique' || (kind === 'ofType' && params['expected'] === 'list'),
  }));
  const fields = new Set(expected.map(({ path }) => path[0]));
  const root = newPlace();
  for (const [name, value] of entries) {
    const keys = name.split(/[[\].]/).filter(Boolean);
    const isNested = !fields.has(name) && keys.length > 0 && fields.has(keys[0]);
    // A browser sends a nameless, empty file for an input in which nothing was chosen.
    const isNoFile = value instanceof Blob && !value.size && 'name' in value && !value.name;
    const place = (isNested ? keys : [name]).reduce(partOf, root);
    place.values.push(isNoFile ? null : value);
    place.isList ||= isNested && name.endsWith('[]');
  }
  return toValue(root, [], expected);
}

function newPlace(): Place {
  return { values: [], parts: new Map(), isList: false };
}

function partOf({ parts }: Place, key: string): Place {
  const part = parts.get(key) ?? newPlace();
  parts.set(key, part);
  return part;
}

function toValue(place: Place, path: readonly string[], expected: Expected): unknown {
  const { values, parts } = place;
  const isList = place.isList || expected.some((rule) => rule.isList && matches(rule.path, path));
  if (values.length && parts.size) {
    throw new TypeError(`checkedBy cannot read this body: "${path.join('.')}" has both a value and fields of its own.`);
  }
  if (values.length) return isList || values.length > 1 ? values.filter((value) => value !== null) : values[0];
  const object = Object.fromEntries(Array.from(parts, ([key, part]) => [key, toValue(part, [...path, key], expected)]));
  // An object gives its whole-number keys in ascending order.
  return isList && Object.keys(object).every((key) => /^\d+$/.test(key)) ? Object.values(object) : object;
}

function matches(pattern: readonly unknown[], path: readonly string[]): boolean {
  return pattern.length === path.length && pattern.every((key, index) => key === '*' || key === path[index]);
}
