import type { Key, Path } from '../report/result';

/** An object or a list that a run has entered. Paths are read off these only when one is needed. */
export interface Frame {
  readonly holder: object;
  /** Where the holder stands in the frame above. */
  readonly key: Key;
  /** How many frames are open, counting this one. */
  readonly level: number;
  readonly above: Frame | undefined;
}

export function pathOf(frame: Frame | undefined, key: Key): Path {
  const path = new Array<Key>(frame?.level ?? 0);
  for (; frame; key = frame.key, frame = frame.above) path[frame.level - 1] = key;
  return path;
}

/** Reads a field. What every object inherits, such as `constructor`, counts only where it is the holder's own. */
export function readField(holder: object, key: Key): unknown {
  // Any object can be indexed; a missing field gives undefined.
  const value = (holder as Record<Key, unknown>)[key];
  const mayBeInherited = typeof value === 'function' || key === '__proto__';
  return mayBeInherited && key in {} && !Object.hasOwn(holder, key) ? undefined : value;
}

/** Reads a row or a field. Only a list is read by number, and that stays fast where a read shared with fields would not. */
export function readMember(holder: object, key: Key): unknown {
  return typeof key === 'number' ? (holder as readonly unknown[])[key] : readField(holder, key);
}

/** Stands in for a missing object. */
export const NO_FIELDS: object = /* @__PURE__ */ Object.freeze({});
