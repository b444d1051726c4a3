import type { Problem } from '../tree/node';
import type { Nil, Rule, RuleOptions } from '../tree/rule';
import { textRule } from './text-rule';

/** Wants text that matches. A string must match the whole value; a RegExp is used as given. */
export function pattern(source: string | RegExp, options?: RuleOptions): Rule<string | Nil> {
  if (typeof source !== 'string' && !(source instanceof RegExp)) {
    throw new TypeError('pattern takes a string or a RegExp.');
  }
  const isText = typeof source === 'string';
  const requiredPattern = isText ? asAngularReports(source) : String(source);
  const expression = isText ? wholeMatcher(source) : source;
  const template = 'Use the expected format.';
  const explain = (actualValue: string): Problem => ({ template, params: { requiredPattern, actualValue } });
  const details = { expression: expression.source, flags: expression.flags };
  return textRule('pattern', matcher(expression), explain, options, { params: { requiredPattern }, details });
}

/** Makes a test that gives the same answer on every call, even for an expression with the flag `g` or `y`. */
export function matcher(source: RegExp): Pick<RegExp, 'test'> {
  const expression = new RegExp(source);
  return expression.global || expression.sticky ? { test: (text) => text.search(expression) >= 0 } : expression;
}

function asAngularReports(source: string): string {
  return source && `${source.startsWith('^') ? '' : '^'}${source}${source.endsWith('$') ? '' : '$'}`;
}

/** An escape such as `\d` or `\p{L}`, or any other character. */
const TOKEN = /\\[pPu]\{[^{}]*\}|\\?./gsu;

/** The flag `u` changes what `.` and some escapes mean, so only a pattern that needs it gets it. */
function wholeMatcher(source: string): RegExp {
  const tokens = source.match(TOKEN) ?? [];
  const needsUnicode = tokens.some((token) => token.startsWith('\\') && token.length > 3);
  // It is compiled alone first, since the group around it would balance a stray parenthesis.
  const alone = needsUnicode ? new RegExp(tokens.map(forUnicodeMode).join(''), 'u') : new RegExp(source);
  // As in Angular, an empty pattern asks for nothing.
  return source ? new RegExp(`^(?:${alone.source})$`, alone.flags) : alone;
}

/** Rewrites two habits that the flag `u` refuses: a needless backslash, as in `\'`, and the hyphen in `[\w-.]`. */
function forUnicodeMode(token: string, index: number, tokens: readonly string[]): string {
  const isBesideClass = [tokens[index - 1], tokens[index + 1]].some((other) => /^\\[dswp]/i.test(other));
  const isLiteral = /^\\[^a-z\d]/i.test(token) || (token === '-' && isBesideClass);
  return isLiteral ? `\\u{${(token.codePointAt(token === '-' ? 0 : 1) ?? 0).toString(16)}}` : token;
}
