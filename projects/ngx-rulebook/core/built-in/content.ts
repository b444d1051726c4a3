import { callMethod } from '../run/method';
import { readField } from '../run/position';
import { MOST_LEVELS } from '../run/run';
import type { Evaluate } from '../tree/node';
import { isObject, isPlainData } from '../run/plain-data';

/** Thrown for a value whose content has no end that can be reached. */
class EndlessContent extends RangeError {
  constructor(readonly reason: 'tooDeep' | 'circular') {
    super(reason);
  }
}

/** Makes one text of all those that are to count as equal. */
export type FoldText = (text: string) => string;

/** What stands for a value that is not a list or a plain object: the text that JSON would carry, or else the value itself. */
export function asLeaf(value: unknown, foldText: FoldText | undefined): unknown {
  const text = typeof value === 'object' ? callMethod(value, 'toJSON') : value;
  if (typeof text !== 'string') return value;
  return foldText ? foldText(text) : text;
}

/** A longer outline is replaced by a number, so that a part which many others share is read only once. */
const LONGEST_OUTLINE = 200;

/**
 * Writes values as outlines: texts that are equal just when the values have the same content, in time linear in their size.
 * Content is what JSON would carry: a date is its text, and a field that is `undefined` is not there.
 * What JSON cannot carry, such as a `File`, is equal only to itself.
 */
export class Outlines {
  /** The lists and objects that are being read. */
  private readonly holders: object[] = [];
  private readonly ofLargeData = new Map<object, string>();
  private readonly numbers = new Map<unknown, number>();

  constructor(private readonly foldText?: FoldText) {}

  of(value: unknown): string {
    if (isPlainData(value)) return this.ofLargeData.get(value) ?? this.ofData(value);
    const leaf = asLeaf(value, this.foldText);
    if (typeof leaf === 'string') return counted(leaf);
    return typeof leaf === 'number' ? String(leaf) : this.numberOf(leaf);
  }

  private ofData(data: object): string {
    if (this.holders.includes(data)) throw new EndlessContent('circular');
    if (this.holders.push(data) > MOST_LEVELS) throw new EndlessContent('tooDeep');
    const outline = Array.isArray(data) ? this.ofList(data) : this.ofObject(data);
    this.holders.pop();
    if (outline.length <= LONGEST_OUTLINE) return outline;
    const number = this.numberOf(outline);
    this.ofLargeData.set(data, number);
    return number;
  }

  private ofList(list: readonly unknown[]): string {
    let outline = '[';
    for (const item of list) outline += `${this.of(item ?? null)},`;
    return `${outline}]`;
  }

  private ofObject(object: object): string {
    let outline = '{';
    for (const name of Object.keys(object).sort()) {
      const field = readField(object, name);
      if (field !== undefined) outline += `${counted(name)}${this.of(field)},`;
    }
    return `${outline}}`;
  }

  private numberOf(value: unknown): string {
    if (!this.numbers.has(value)) this.numbers.set(value, this.numbers.size);
    return `#${String(this.numbers.get(value))}`;
  }
}

/** With its length in front, no text can be mistaken for the signs around it. */
function counted(text: string): string {
  return `${text.length}"${text}`;
}

/** Whether a value has the same content as one of these. */
export function isAmong(value: unknown, others: readonly unknown[]): boolean {
  // Content is read only where it could decide, so an object that contains itself is still equal to itself.
  if (others.some((other) => other === value)) return true;
  const isData = isPlainData(value);
  const rivals = others.filter((other) => isPlainData(other) === isData && [value, other].some(isObject));
  if (!rivals.length) return false;
  const outlines = new Outlines();
  const own = outlines.of(value);
  return rivals.some((other) => outlines.of(other) === own);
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
