import type { Params } from '../report/result';
import { type Problem, RuleNode } from '../tree/node';
import { wrongType } from '../tree/problems';
import type { Nil, Rule, RuleOptions } from '../tree/rule';
import { isEmpty } from './empty';

/** A rule on the form of text, which passes an empty value. */
function format(
  kind: string,
  shape: Pick<RegExp, 'test'>,
  explain: (text: string) => Problem,
  options: RuleOptions | undefined,
  params?: Params,
): Rule<string | Nil> {
  const evaluate = (value: unknown): Problem | undefined => {
    if (typeof value !== 'string') return isEmpty(value) ? undefined : wrongType('string');
    return !value || shape.test(value) ? undefined : explain(value);
  };
  return new RuleNode({ kind, params, evaluate }, options);
}

/** Makes a test that gives the same answer on every call, even for an expression with the flag `g` or `y`. */
export function matcher(source: string | RegExp): Pick<RegExp, 'test'> {
  const expression = new RegExp(source);
  return expression.global || expression.sticky ? { test: (text) => text.search(expression) >= 0 } : expression;
}

/** Wants text that matches. A string is anchored at both ends, as in Angular; a RegExp is used as given. */
export function pattern(source: string | RegExp, options?: RuleOptions): Rule<string | Nil> {
  if (typeof source !== 'string' && !(source instanceof RegExp)) {
    throw new TypeError('pattern takes a string or a RegExp.');
  }
  const requiredPattern = typeof source === 'string' ? anchor(source) : String(source);
  const shape = matcher(typeof source === 'string' ? requiredPattern : source);
  const template = 'Use the expected format.';
  return format('pattern', shape, (text) => ({ template, params: { requiredPattern, actualValue: text } }), options, {
    requiredPattern,
  });
}

function anchor(source: string): string {
  return source && `${source.startsWith('^') ? '' : '^'}${source}${source.endsWith('$') ? '' : '$'}`;
}

/** Dotted words, an at sign, and dotted host labels with no hyphen at either end. */
const ADDRESS = /^[\w!#-'*+/=?^`{-~-]+(?:\.[\w!#-'*+/=?^`{-~-]+)*@[a-z\d]+(?:(?:-+|\.)[a-z\d]+)*$/i;

/** Over 64 characters before the at sign, or over 63 in a host label. */
const LONG_PART = /.{65}@|@.*[^.]{64}/;

/** Wants an email address. It accepts the same addresses as Angular's validator. */
export function email(options?: RuleOptions): Rule<string | Nil> {
  const problem = { template: 'Enter a valid email address.' };
  const isAddress = (text: string): boolean =>
    text.length <= 254 && ADDRESS.test(text) && (text.length <= 64 || !LONG_PART.test(text));
  return format('email', { test: isAddress }, () => problem, options);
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
      new URL(start[0]);
      return true;
    } catch {
      return false;
    }
  };
  return format('url', { test: isUrl }, () => problem, options, { protocols });
}

/** Wants 8-4-4-4-12 hexadecimal digits, in either case and of any version. */
export function uuid(options?: RuleOptions): Rule<string | Nil> {
  const problem = { template: 'Enter a valid UUID.' };
  // Spelt out digit by digit, it runs three times as fast as with counts.
  const shape = new RegExp('^xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx$'.replaceAll('x', '[\\da-f]'), 'i');
  return format('uuid', shape, () => problem, options);
}
