import { Mistake } from '../errors/mistake';
import { quote } from '../errors/wording';
import { MOST_BYTES } from '../limits';

/** Gives a file's text, without a byte-order mark and with `\n` for every line ending. */
export function decode(file: unknown): string {
  if (typeof file === 'string') {
    assertSmall(file.length);
    assertSmall(new TextEncoder().encode(file).length);
  }
  const text = typeof file === 'string' ? file : decodeBytes(toBytes(file));
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** Refuses text that went through the wrong decoder, here or in the caller, since its letters are lost. */
export function assertIntact(text: string): void {
  const offset = text.search(/[\0\uFFFD]/);
  if (offset < 0) return;
  throw new Mistake(
    'This character is not in the encoding that the file was read in. Save the file as UTF-8. ' +
      'For UTF-16, or an encoding that XML declares, give loadRulebook the bytes in place of text.',
    offset,
  );
}

function assertSmall(bytes: number): void {
  if (bytes > MOST_BYTES) throw new Mistake('The file is larger than 5 MB. Split it.', 0);
}

function toBytes(file: unknown): Uint8Array {
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  throw new TypeError("loadRulebook takes a file's text or bytes. For parsed JSON, pass JSON.stringify(data).");
}

function decodeBytes(bytes: Uint8Array): string {
  assertSmall(bytes.length);
  const wide = wideEncodingOf(bytes);
  if (wide) return decodeAs(wide, bytes);

  const utf8 = decodeAs('utf-8', bytes);
  // A UTF-8 mark stands before the declaration, so it keeps this from matching, and wins.
  const declared = /^[ \t\r\n]*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(utf8)?.[1];
  // .NET declares UTF-16 in any XML that it writes to a string, however that is saved later.
  if (declared === undefined || /^utf-?(?:8|16)/i.test(declared)) return utf8;
  const text = decodeAs(declared, bytes);
  if (/[^\0-\x7F]/.test(utf8) && !utf8.includes('\uFFFD')) {
    throw new Mistake(`The file declares ${quote(declared)}, but is saved as UTF-8. Declare encoding="UTF-8".`, 0);
  }
  return text;
}

/** Either format starts with an ASCII character, so zero bytes tell what a missing mark does not. */
function wideEncodingOf([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw new Mistake('The file is saved as UTF-32, or is not text. Save it as UTF-8.', 0);
  }
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    const decoder = new TextDecoder(encoding, { ignoreBOM: true });
    // Unless it streams, Node's decoder takes Windows-1252 for Latin-1, which loses the euro sign and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new Mistake(`The encoding ${quote(encoding)} is not supported. Save the file as UTF-8.`, 0, { cause });
  }
}
