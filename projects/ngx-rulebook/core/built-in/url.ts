import type { Nil, Rule, RuleOptions } from '../tree/rule';
import { textRule } from './text-rule';

/** The options of `url`. */
export interface UrlOptions extends RuleOptions {
  /** The schemes allowed. The default is `['http', 'https']`. */
  readonly protocols?: readonly string[];
}

/** A scheme, two slashes and an authority. Its length is bounded because encoding a host name takes quadratic time. */
const URL_START = /^([a-z][a-z\d+.-]*):\/\/([^/?#]{1,1024})(?:[/?#]|$)/i;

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
      return hasPossibleHost(start[2]);
    } catch {
      return false;
    }
  };
  return textRule('url', { test: isUrl }, () => problem, options, { params: { protocols } });
}

/** Invisible characters, which the parser would drop, and punctuation, which it would decode or encode. */
const hasStraySign = (text: string): boolean => /\p{DI}|(?![-._\u00B7\u30FB])\p{P}/u.test(text);

/** Up to 63 characters, with no hyphen at either end. Underscores are in use, though not in the standard. */
const LABEL = /^(?!-)[\w-]{1,63}(?<!-)$/;

function hasPossibleHost(authority: string): boolean {
  const written = authority.slice(authority.lastIndexOf('@') + 1).replace(/:\d*$/, '');
  // Under this scheme the parser checks an IP address, and gives a name in its ASCII form.
  const { hostname } = new URL(`http://${written}`);
  if (hostname.startsWith('[')) return true;
  // The parser would make an IP address of `1.2.3` or `0x7f`.
  if (/^(?:\d+\.){3}\d+$/.test(hostname)) return hostname === written;
  const name = hostname.replace(/\.$/, '');
  return !hasStraySign(written) && name.length <= 253 && name.split('.').every((label) => LABEL.test(label));
}
