import type { Nil, Rule, RuleOptions } from '../tree/rule';
import { textRule } from './text-rule';

/** The options of `email`. */
export interface EmailOptions extends RuleOptions {
  /** True takes the letters and digits of every script, as in `zoë@bücher.example`. */
  readonly international?: boolean;
  /** True refuses a domain with no dot, as in `ada@example`. */
  readonly requireDot?: boolean;
}

/** Dotted words, an at sign, and dotted host labels with no hyphen at either end. */
const ADDRESS = /^[\w!#-'*+/=?^`{-~-]+(?:\.[\w!#-'*+/=?^`{-~-]+)*@[a-z\d]+(?:(?:-+|\.)[a-z\d]+)*$/i;

/** Over 64 characters before the at sign, or over 63 in a host label. */
const LONG_PART = /.{65}@|@.*[^.]{64}/;

/** A visible letter, mark or digit of any script. */
const LETTER = /(?!\p{DI})[\p{L}\p{M}\p{N}]/gu;

/** Wants an email address. With no options, it accepts the same addresses as Angular's validator. */
export function email(options?: EmailOptions): Rule<string | Nil> {
  const test = (text: string): boolean =>
    text.length <= 254 &&
    ADDRESS.test(options?.international ? text.replace(LETTER, 'a') : text) &&
    (text.length <= 64 || !LONG_PART.test(text)) &&
    (!options?.requireDot || /@.*\./.test(text));
  return textRule('email', { test }, () => ({ template: 'Enter a valid email address.' }), options);
}
