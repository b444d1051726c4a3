import { ɵisObject as isObject, ɵisPlainData as isPlainData } from 'ngx-rulebook/core';
import type { Shape } from './shape';

export type Holder = Readonly<Record<string | number, unknown>>;

/** Angular writes a mark on each row that it makes a field of, and throws if the row refuses it. */
export function hasFrozenRow(value: object): boolean {
  return Array.isArray(value) && value.some((row) => isObject(row) && !Object.isExtensible(row));
}

/** The indexes of a list, or the names in an object. */
export function keysOf(value: Holder): (string | number)[] {
  return Array.isArray(value) ? [...value.keys()] : Object.keys(value);
}

/** Only what rules go into is a group or a list. They get any other object itself, as that of a reactive control. */
export function kindOf(value: unknown, shape: Shape | undefined): 'field' | 'group' | 'list' {
  // Copying a field of this name would set the copy's prototype.
  if (!shape || !isObject(value) || Object.hasOwn(value, '__proto__')) return 'field';
  if (isPlainData(value)) return Array.isArray(value) ? 'list' : 'group';
  // A model may be of a class. A file or a date has getters where that has fields.
  const present = shape.names.filter((name) => name in value);
  return present.length && present.every((name) => Object.hasOwn(value, name)) ? 'group' : 'field';
}
