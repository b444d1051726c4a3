import { callMethod } from '../run/method';
import { MOST_LEVELS } from '../run/run';
import type { Evaluate } from '../tree/node';
import { isPlainData } from './plain-data';

/** Thrown for a value whose content has no end that can be reached. */
class EndlessContent extends RangeError {
  constructor(readonly reason: 'tooDeep' | 'circular') {
    super(reason);
  }
}

/**
 * Makes a function that gives one key to all values with the same content, in time linear in their size.
 * Content is what JSON would carry: a date is its text, and a field that is `undefined` is not there.
 * What JSON cannot carry, such as a `File`, is equal only to itself.
 */
export function contentKeys(foldText = (text: string): string => text): (value: unknown) => unknown {
  /** The key of each list and object met so far: the first one with its content. Null while it is being read. */
  const keys = new Map<object, object | null>();
  const firstByOutline = new Map<string, object>();
  const numbers = new Map<unknown, number>();
  const numberOf = (key: unknown): number => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;

  /** A short text that names each part of a list or an object by a number. */
  const outlineOf = (data: object, level: number): string => {
    if (Array.isArray(data)) return `[${Array.from(data, (item) => numberOf(keyOf(item ?? null, level))).join()}`;
    return Object.entries(data)
      .flatMap(([name, field]) => (field === undefined ? [] : `${numberOf(name)}:${numberOf(keyOf(field, level))}`))
      .sort()
      .join();
  };

  const keyOf = (value: unknown, level: number): unknown => {
    if (!isPlainData(value)) {
      const text = typeof value === 'object' ? callMethod(value, 'toJSON') : value;
      return typeof text === 'string' ? foldText(text) : value;
    }
    const known = keys.get(value);
    if (known) return known;
    if (known === null) throw new EndlessContent('circular');
    if (level >= MOST_LEVELS) throw new EndlessContent('tooDeep');
    keys.set(value, null);
    const outline = outlineOf(value, level + 1);
    const first = firstByOutline.get(outline) ?? value;
    firstByOutline.set(outline, first);
    keys.set(value, first);
    return first;
  };

  return (value) => keyOf(value, 0);
}

/** Whether a value has the same content as one of these. */
export function isAmong(value: unknown, others: readonly unknown[]): boolean {
  // Content is read only where it could decide, so an object that contains itself is still equal to itself.
  if (others.some((other) => other === value)) return true;
  const isData = isPlainData(value);
  const rivals = others.filter((other) => isPlainData(other) === isData && [value, other].some(isObject));
  if (!rivals.length) return false;
  const keyOf = contentKeys();
  return rivals.some((other) => keyOf(other) === keyOf(value));
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}

/** Has a rule that compares by content end the run on cyclic or very deep data, as the evaluator does. */
export function haltingOnEndless(evaluate: Evaluate): Evaluate {
  return (value, run, self) => {
    try {
      return evaluate(value, run, self);
    } catch (error) {
      if (error instanceof EndlessContent) return run.halt(error.reason);
      throw error;
    }
  };
}
