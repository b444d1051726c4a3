import { type XmlElement, XmlError, parseXml } from '@rgrove/parse-xml';
import { Mistake } from '../errors/mistake';
import { assertShallow } from './description';

/** Gives the root element of well-formed XML. */
export function parseDocument(text: string): XmlElement {
  assertSafe(text);
  try {
    // Blank lines before the declaration are moved behind it, which keeps every later offset.
    const { root } = parseXml(text.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1'), { includeOffsets: true });
    // The parser throws for a document without a root.
    return root as XmlElement;
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    const reason = cause.message.split(' (line ', 1)[0].slice(0, 200);
    throw new Mistake(`This is not well-formed XML. ${reason}.`, offsetOf(cause.pos, text), { cause });
  }
}

/** A comment, a CDATA section, an instruction, or a tag with the text that follows it. */
const MARKUP = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:]]>|$)|<\?[^]*?(?:\?>|$)|<[^<]*/g;

/** The parser recurses with no limit, and ignores what a DOCTYPE declares, so both are looked for beforehand. */
function assertSafe(text: string): void {
  let levels = 0;
  for (const { 0: markup, index } of text.matchAll(MARKUP)) {
    if (/^<!DOCTYPE(?!\s+rulebook\s*>)/.test(markup)) {
      throw new Mistake('A rule file takes no DTD and no entities of its own. Remove the DOCTYPE.', index);
    }
    if (markup[1] === '/') levels--;
    else if (markup[1] !== '!' && markup[1] !== '?') {
      assertShallow(levels + 1, index);
      const bare = markup.replace(/"[^"]*"|'[^']*'/g, '_');
      if (bare[bare.indexOf('>') - 1] !== '/') levels++;
    }
  }
}

/** The parser's errors count code points. */
function offsetOf(codePoints: number, text: string): number {
  let offset = 0;
  for (let count = 0; count < codePoints; count++) offset += Number(text.codePointAt(offset)) > 0xffff ? 2 : 1;
  return offset;
}
