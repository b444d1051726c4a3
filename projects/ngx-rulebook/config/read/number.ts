import { Mistake } from '../errors/mistake';
import { quote } from '../errors/wording';

const NUMERAL = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function isNumeral(text: string): boolean {
  return NUMERAL.test(text);
}

/** Reads a number as either format writes it, and refuses one that a double would turn into another. */
export function parseNumber(text: string, offset: number): number {
  if (!isNumeral(text)) {
    throw new Mistake(`${quote(text)} is not a number. Use a decimal point, and no other separator.`, offset);
  }
  const number = Number(text);
  const isKept = Number.isFinite(number) && (/[.e]/i.test(text) || BigInt(text) === BigInt(number));
  if (!isKept) throw new Mistake(`The number ${quote(text)} is too large to be held exactly.`, offset);
  return number;
}
