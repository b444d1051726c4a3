import { printParseErrorCode, visit } from 'jsonc-parser';
import { Mistake } from '../errors/mistake';
import { quote } from '../errors/wording';
import {
  type Item,
  type ListItem,
  type RecordItem,
  type Scalar,
  addEntry,
  assertShallow,
  emptyRecord,
} from './description';
import { parseNumber } from './number';

const SYNTAX_ERRORS: Readonly<Record<string, string>> = {
  PropertyNameExpected: 'Expected a name in double quotes',
  ValueExpected: 'Expected a value',
  ColonExpected: 'Expected a colon',
  CommaExpected: 'Expected a comma',
  CloseBraceExpected: 'Expected a closing }',
  CloseBracketExpected: 'Expected a closing ]',
  EndOfFileExpected: 'Expected the end of the file',
  UnexpectedEndOfComment: 'A comment is not closed',
  UnexpectedEndOfString: 'Text is not closed on its line',
  UnexpectedEndOfNumber: 'A number is not complete',
  InvalidUnicode: 'Expected four hexadecimal digits after \\u',
  InvalidEscapeCharacter: 'A backslash must be doubled, as in "\\\\d"',
  InvalidCharacter: 'A tab or another control character must be escaped',
};

/** Reads JSON, with comments and trailing commas. It throws from inside the parser, which so never goes too deep. */
export function readJson(text: string): Item {
  if (!text.trim()) throw new Mistake('The file is empty.', 0);
  const top: ListItem = { type: 'list', offset: 0, items: [] };
  const open: (ListItem | RecordItem)[] = [top];
  let key = { name: '', offset: 0 };

  const add = (item: Item): void => {
    const holder = open[open.length - 1];
    if (holder.type === 'list') holder.items.push(item);
    else addEntry(holder, key.name, item, key.offset);
  };
  const enter = (item: ListItem | RecordItem): void => {
    assertShallow(open.length, item.offset);
    add(item);
    open.push(item);
  };
  const leave = (): void => {
    open.pop();
  };

  visit(
    text,
    {
      onObjectBegin(offset) {
        enter(emptyRecord(offset));
      },
      onArrayBegin(offset) {
        enter({ type: 'list', offset, items: [] });
      },
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(name, offset) {
        key = { name, offset };
      },
      onLiteralValue(literal: Scalar, offset, length) {
        const value = typeof literal === 'number' ? parseNumber(text.slice(offset, offset + length), offset) : literal;
        add({ type: 'scalar', offset, value });
      },
      onError(code, offset, length) {
        throw new Mistake(syntaxError(printParseErrorCode(code), text.slice(offset, offset + length)), offset);
      },
    },
    { allowTrailingComma: true },
  );
  return top.items[0];
}

function syntaxError(code: string, found: string): string {
  if (code in SYNTAX_ERRORS) return `${SYNTAX_ERRORS[code]}, at ${found ? quote(found) : 'the end of the file'}.`;
  if (/^\s/.test(found)) return 'JSON allows no special space here, such as a no-break space. Type a plain one.';
  return `${quote(found)} is not JSON. Names and text stand in straight double quotes.`;
}
