import type { Params } from '../report/result';
import { type Problem, RuleNode } from '../tree/node';
import { wrongType } from '../tree/problems';
import type { Nil, Rule, RuleOptions } from '../tree/rule';
import { isEmpty } from './empty';

/** A rule on the form of text, which passes an empty value. */
function format(
  kind: string,
  test: (text: string) => Problem | undefined,
  options: RuleOptions | undefined,
  params?: Params,
): Rule<string | Nil> {
  const evaluate = (value: unknown): Problem | undefined => {
    if (isEmpty(value)) return undefined;
    return typeof value === 'string' ? test(value) : wrongType('string');
  };
  return new RuleNode({ kind, params, evaluate }, options);
}

/** Tests text against an expression, with the same answer on every call even if it has the flag `g` or `y`. */
export function matches(expression: RegExp, text: string): boolean {
  return text.search(expression) >= 0;
}

/** Wants text that matches. A string is anchored at both ends, as in Angular; a RegExp is used as given. */
export function pattern(source: string | RegExp, options?: RuleOptions): Rule<string | Nil> {
  if (typeof source !== 'string' && !(source instanceof RegExp)) {
    throw new TypeError('pattern takes a string or a RegExp.');
  }
  const requiredPattern = typeof source === 'string' ? anchor(source) : String(source);
  const expression = new RegExp(typeof source === 'string' ? requiredPattern : source);
  const template = 'Use the expected format.';
  return format(
    'pattern',
    (text) => (matches(expression, text) ? undefined : { template, params: { requiredPattern, actualValue: text } }),
    options,
    { requiredPattern },
  );
}

function anchor(source: string): string {
  return source && `${source.startsWith('^') ? '' : '^'}${source}${source.endsWith('$') ? '' : '$'}`;
}

/** Dotted words, an at sign, and dotted host labels of up to 63 characters with no hyphen at either end. */
const ADDRESS = /^[\w!#-'*+/=?^`{-~-]+(?:\.[\w!#-'*+/=?^`{-~-]+)*@(?:(?!-)[a-z\d-]{1,63}(?<!-)(?:\.(?!$)|$))+$/i;

/** Wants an email address. It accepts the same addresses as Angular's validator. */
export function email(options?: RuleOptions): Rule<string | Nil> {
  const problem = { template: 'Enter a valid email address.' };
  const isAddress = (text: string): boolean => text.length <= 254 && text.indexOf('@') <= 64 && ADDRESS.test(text);
  return format('email', (text) => (isAddress(text) ? undefined : problem), options);
}

/** The options of `url`. */
export interface UrlOptions extends RuleOptions {
  /** The schemes allowed. The default is `['http', 'https']`. */
  readonly protocols?: readonly string[];
}

/** A scheme, two slashes and an authority. Its length is bounded because encoding a host name takes quadratic time. */
const URL_START = /^([a-z][a-z\d+.-]*):\/\/[^/?#]{1,1024}(?:[/?#]|$)/i;

/** Wants an absolute web address. Text that a browser would first have to repair fails. */
export function url(options?: UrlOptions): Rule<string | Nil> {
  const protocols = (options?.protocols ?? ['http', 'https']).map((protocol) =>
    protocol.toLowerCase().replace(':', ''),
  );
  const problem = { template: 'Enter a valid web address.' };
  const isUrl = (text: string): boolean => {
    const start = URL_START.exec(text);
    if (!start || !protocols.includes(start[1].toLowerCase()) || /[\s\\\p{Cc}]/u.test(text)) return false;
    try {
      // Only the start can make the parser refuse: it escapes whatever follows.
      return new URL(start[0]).host !== '';
    } catch {
      return false;
    }
  };
  return format('url', (text) => (isUrl(text) ? undefined : problem), options, { protocols });
}

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Wants 8-4-4-4-12 hexadecimal digits, in either case and of any version. */
export function uuid(options?: RuleOptions): Rule<string | Nil> {
  const problem = { template: 'Enter a valid UUID.' };
  return format('uuid', (text) => (UUID.test(text) ? undefined : problem), options);
}
