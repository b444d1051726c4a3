import { hasFraction, readNumber } from './read-number';

/** The options of `toNumber` and `toInteger`. */
export interface NumberFormatOptions {
  /** Whose separators to read. Without one, only plain numbers are read, the same on every machine. */
  readonly locale?: string;
}

/** A parser for `convert` that gives a number. */
export type NumberParser = ((value: unknown) => number | undefined) & { readonly message: string };

/**
 * A parser for `convert` that reads numbers as people type them. Separators must stand where the locale puts them, so
 * `1.5` in German is refused rather than read as 15. A value that is a number already is left alone.
 *
 * @example
 * convert(toNumber({ locale: 'de' }), max(2000)); // takes '1.234,5'
 */
export function toNumber(options?: NumberFormatOptions): NumberParser {
  return numberParser('toNumber', 'Enter a number.', () => true, options);
}

/** Like {@link toNumber}, for whole numbers only. */
export function toInteger(options?: NumberFormatOptions): NumberParser {
  const isWhole = (number: number, plain: unknown): boolean =>
    Number.isSafeInteger(number) && !(typeof plain === 'string' && hasFraction(plain));
  return numberParser('toInteger', 'Enter a whole number.', isWhole, options);
}

function numberParser(
  parser: string,
  message: string,
  accepts: (number: number, plain: unknown) => boolean,
  { locale }: NumberFormatOptions = {},
): NumberParser {
  const toPlain = locale === undefined ? (text: string): string => text : localeReader(locale);
  const parse = (value: unknown): number | undefined => {
    const plain = typeof value === 'string' ? toPlain(withAsciiDigits(value).trim()) : value;
    const exact = readNumber(plain);
    const number = Number(exact);
    // Rounded to a double, a large bigint would no longer be the number that was given.
    const isExact = typeof exact === 'number' || Number.isSafeInteger(number);
    return isExact && accepts(number, plain) ? number : undefined;
  };
  return Object.assign(parse, { message, params: { parser }, details: { locale } });
}

/** Rewrites the digits of every script, and drops the marks of direction that come with pasted text. */
function withAsciiDigits(text: string): string {
  if (text.length > LONGEST_TEXT) return text;
  return text.replace(/\p{Bidi_Control}/gu, '').replace(/(?!\d)\p{Nd}/gu, (digit) => {
    // Unicode keeps a script's digits together, from zero to nine. Some such runs follow one another.
    const code = digit.codePointAt(0) ?? 0;
    let start = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
    return String((code - start) % 10);
  });
}

/** Longer than any double needs, with its separators. */
const LONGEST_TEXT = 500;

/** Gives a function that rewrites a locale's number as a plain one, or gives undefined for other text. */
function localeReader(locale: string): (text: string) => string | undefined {
  if (!Intl.NumberFormat.supportedLocalesOf(locale).length) throw new RangeError(`The locale ${locale} is not known.`);
  const format = new Intl.NumberFormat(locale);
  const parts = format.formatToParts(1234567890.5);
  const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  // India groups the last three digits, and then by twos.
  const [last, other] = parts
    .filter(({ type }) => type === 'integer')
    .map(({ value }) => Array.from(value).length)
    .reverse();
  const shape = new RegExp(`^[+-]?(?:\\d*|[1-9]\\d{0,${other - 1}}(?:_\\d{${other}})*_\\d{${last}})(?:\\.\\d+)?$`);

  const plain = new Map<string, string>([
    ['.', '?'],
    ['_', '?'],
    ['\u2212', '-'],
    // The Arabic decimal and thousands separators, which mean the same in any locale.
    ['\u066B', '.'],
    ['\u066C', '_'],
  ]);
  for (let digit = 0; digit <= 9; digit++) plain.set(format.format(digit), String(digit));
  // Keyboards have a plain space and a plain apostrophe where the locale has typographic ones.
  const group = symbol('group');
  for (const separator of [' \u00A0\u202F', "'\u2019"].find((alike) => alike.includes(group)) ?? group) {
    plain.set(separator, '_');
  }
  plain.set(symbol('decimal'), '.');

  return (text) => {
    if (text.length > LONGEST_TEXT) return undefined;
    const rewritten = Array.from(text, (sign) => plain.get(sign) ?? plain.get(narrow(sign)) ?? narrow(sign)).join('');
    return shape.test(rewritten) ? rewritten.replaceAll('_', '') : undefined;
  };
}

/** East Asian keyboards type wide signs along with their wide digits. */
function narrow(sign: string): string {
  return /[\uFF0B-\uFF0E]/.test(sign) ? sign.normalize('NFKC') : sign;
}
