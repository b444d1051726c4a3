import { Mistake, unknownName } from '../errors/mistake';
import { quote } from '../errors/wording';
import type { Item, RecordItem, Scalar } from './description';
import { isNumeral, parseNumber } from './number';

/** Reads an item as one type, or throws. `label` names the item in the error. */
export type As<V> = (item: Item, label: string) => V;

export function mismatch(item: Item, label: string, wanted: string): Mistake {
  return new Mistake(`${label} must be ${wanted}, but is ${describe(item)}.`, item.offset);
}

function describe(item: Item): string {
  if (item.type === 'record') return 'an object';
  if (item.type === 'list') return item.items.length ? 'a list' : 'an empty list';
  return typeof item.value === 'string' ? `the text ${quote(item.value)}` : String(item.value);
}

/** Text that is not empty. */
export function asString(item: Item, label: string): string {
  if (!('value' in item) || typeof item.value !== 'string') throw mismatch(item, label, 'text');
  if (!item.value) throw new Mistake(`${label} must not be empty.`, item.offset);
  return item.value;
}

export function asNumber(item: Item, label: string): number {
  if (item.type === 'untyped') return parseNumber(item.value.trim(), item.offset);
  if (item.type === 'scalar' && typeof item.value === 'number') return item.value;
  throw mismatch(item, label, 'a number');
}

/** A whole number from 0 up. */
export function asCount(item: Item, label: string): number {
  const number = asNumber(item, label);
  if (Number.isInteger(number) && number >= 0) return number;
  throw new Mistake(`${label} must be a whole number from 0 up, but is ${number}.`, item.offset);
}

export function asBoolean(item: Item, label: string): boolean {
  if (item.type === 'scalar' && typeof item.value === 'boolean') return item.value;
  if (item.type === 'untyped' && /^(?:true|false)$/.test(item.value.trim())) return item.value.trim() === 'true';
  throw mismatch(item, label, 'true or false');
}

export function asChoice<const Choice extends string>(...choices: Choice[]): As<Choice> {
  return (item, label) => {
    const text = asString(item, label);
    const choice = choices.find((known) => known === text);
    if (!choice) throw unknownName(`value of ${label}:`, text, choices, item.offset);
    return choice;
  };
}

/** A value of any type. XML must say which where the text could be of two. */
export function asScalar(item: Item, label: string): Scalar {
  if (!('value' in item)) throw mismatch(item, label, 'text, a number, true, false or null');
  if (item.type === 'scalar') return item.value;
  const text = item.value.trim();
  const other = isNumeral(text) ? 'number' : /^(?:true|false)$/i.test(text) ? 'boolean' : text === 'null' && 'null';
  if (!other) return item.value;
  throw new Mistake(
    `${quote(text)} could be a string or a ${other}. Write <value type="string"> or <value type="${other}">.`,
    item.offset,
  );
}

export function asList<V>(asRow: As<V>): As<V[]> {
  return (item, label) => {
    if (item.type !== 'list') throw mismatch(item, label, 'a list');
    return item.items.map((row) => asRow(row, `Each of ${label}`));
  };
}

/** A list that is not empty. */
export function asFilledList<V>(asRow: As<V>): As<V[]> {
  return (item, label) => {
    const rows = asList(asRow)(item, label);
    if (!rows.length) throw new Mistake(`${label} must not be empty.`, item.offset);
    return rows;
  };
}

/** A list of texts, which an XML attribute separates by spaces. */
export function asStrings(item: Item, label: string): string[] {
  if (item.type !== 'untyped') return asList(asString)(item, label);
  if (/[,;]/.test(item.value)) throw new Mistake(`Separate the words of ${label} by spaces alone.`, item.offset);
  return item.value.match(/\S+/g) ?? [];
}

export function asRecord(item: Item, label: string): RecordItem {
  if (item.type !== 'record') throw mismatch(item, label, 'an object');
  return item;
}

/** An object whose names are the author's own. Every name, `__proto__` too, becomes an ordinary property. */
export function asDictionary<V>(asValue: As<V>): As<Record<string, V>> {
  return (item, label) =>
    Object.fromEntries(
      Array.from(asRecord(item, label).entries, ([name, entry]) => [name, asValue(entry.item, quote(name))]),
    );
}
