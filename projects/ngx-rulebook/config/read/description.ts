import { Mistake } from '../errors/mistake';
import { quote } from '../errors/wording';
import { MOST_LEVELS } from '../limits';

export type Scalar = string | number | boolean | null;

/** A part of a rule file, in the shape of the JSON format, with its offset in the text. Both formats become these. */
export type Item = ScalarItem | UntypedItem | ListItem | RecordItem;

export interface ScalarItem {
  readonly type: 'scalar';
  readonly offset: number;
  readonly value: Scalar;
}

/** Text from XML, which takes the type of the parameter that it is given for. */
export interface UntypedItem {
  readonly type: 'untyped';
  readonly offset: number;
  readonly value: string;
}

export interface ListItem {
  readonly type: 'list';
  readonly offset: number;
  readonly items: Item[];
}

export interface RecordItem {
  readonly type: 'record';
  readonly offset: number;
  readonly entries: Map<string, Entry>;
}

export interface Entry {
  /** Where the name stands. */
  readonly offset: number;
  readonly item: Item;
}

export function emptyRecord(offset: number): RecordItem {
  return { type: 'record', offset, entries: new Map() };
}

export function addEntry({ entries }: RecordItem, name: string, item: Item, offset = item.offset): void {
  if (entries.has(name)) throw new Mistake(`${quote(name)} is given twice. Remove or rename one.`, offset);
  entries.set(name, { offset, item });
}

export function assertShallow(levels: number, offset: number): void {
  if (levels > MOST_LEVELS) throw new Mistake(`The file is nested over ${MOST_LEVELS} levels deep.`, offset);
}
