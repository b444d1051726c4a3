import { type Path, ɵisObject as isObject } from 'ngx-rulebook/core';

/** Reads a path in any of the ways that servers write one. */
export function toPath(place: unknown): Path | undefined {
  if (typeof place === 'string') return place.startsWith('/') ? splitPointer(place) : splitField(place);
  if (!Array.isArray(place)) return undefined;
  // A Standard Schema may wrap each key in an object.
  const keys = place.map((segment: unknown) => (isObject(segment) ? segment['key'] : segment));
  return keys.every((key) => typeof key === 'string' || typeof key === 'number') ? keys : undefined;
}

/** Splits `Lines[0].Qty` and `lines.0.qty`. ASP.NET starts with `$` where it could not read the JSON. */
function splitField(field: string): Path {
  return field.replace(/^\$(?=$|[.[])/, '').match(/[^.[\]]+/g) ?? [];
}

/** Splits an RFC 6901 pointer, in its plain or its URI fragment form. */
export function splitPointer(pointer: string): Path {
  let plain = pointer.replace(/^#/, '');
  try {
    if (plain !== pointer) plain = decodeURIComponent(plain);
  } catch {
    // A stray percent sign stands for itself.
  }
  const tokens = plain ? plain.replace(/^\//, '').split('/') : [];
  return tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
}
