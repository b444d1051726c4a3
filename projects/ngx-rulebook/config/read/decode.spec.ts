import { validate } from 'ngx-rulebook/core';
import { json, main, refusal, xml } from '../spec-support/files';

const MESSAGE = 'Größe “5 €”';
const files = { JSON: json({ rule: 'required', message: MESSAGE }), XML: xml(`<required message="${MESSAGE}"/>`) };

const utf8 = (text: string) => new TextEncoder().encode(text);
const declaring = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>${files.XML}`;
const messageOf = (file: Parameters<typeof main>[0]) => validate(main(file), '').errors[0].message;

function utf16(text: string, isLittleEndian: boolean): ArrayBuffer {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return view.buffer;
}

function windows1252(text: string): Uint8Array {
  const beyondLatin1: Record<string, number | undefined> = { '€': 0x80, '“': 0x93, '”': 0x94 };
  return Uint8Array.from(text, (sign) => beyondLatin1[sign] ?? sign.charCodeAt(0));
}

describe('a file as editors save it', () => {
  for (const [format, text] of Object.entries(files)) {
    it(`is read as ${format} in UTF-8 and UTF-16, with or without a mark`, () => {
      for (const marked of [text, `\uFEFF${text}`]) {
        const saved = [marked, utf8(marked), utf16(marked, true), utf16(marked, false), utf8(`x${marked}`).subarray(1)];
        expect(saved.map(messageOf)).toEqual(Array<string>(5).fill(MESSAGE));
      }
    });

    it(`is refused as ${format} in a code page that it does not declare, at the first letter lost`, () => {
      const error = refusal(windows1252(text));
      expect([error.column, error.reason]).toEqual([
        text.indexOf('ö') + 1,
        jasmine.stringMatching(/Save the file as UTF-8/),
      ]);
    });
  }

  it('is read in the encoding that its XML declares', () => {
    expect(messageOf(windows1252(declaring('windows-1252')))).toBe(MESSAGE);
    expect(messageOf(utf8(declaring('UTF-8')))).toBe(MESSAGE);
  });

  it('is read by its bytes where they rule out what it declares', () => {
    expect(messageOf(utf8(declaring('utf-16')))).toBe(MESSAGE);
    expect(messageOf(utf8(`\uFEFF${declaring('ISO-8859-1')}`))).toBe(MESSAGE);
    expect(messageOf(utf16(declaring('UTF-8'), true))).toBe(MESSAGE);
  });

  it('is refused where it could be UTF-8 or what it declares', () => {
    expect(refusal(utf8(declaring('ISO-8859-1'))).reason).toMatch(/declares "ISO-8859-1", but is saved as UTF-8/);
  });

  it('is refused in an encoding that cannot be read', () => {
    expect(refusal(utf8(declaring('EBCDIC'))).reason).toMatch(/"EBCDIC" is not supported/);
    expect(refusal(Uint8Array.of(0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0)).reason).toMatch(/UTF-32/);
    expect(refusal(Uint8Array.of(0, 0, 0xfe, 0xff, 0, 0, 0, 0x7b)).reason).toMatch(/UTF-32/);
  });

  it('is refused when the caller has decoded it wrongly', () => {
    expect(refusal(new TextDecoder().decode(utf16(files.JSON, true))).reason).toMatch(/the bytes in place of text/);
  });

  it('may hold comments, trailing commas and a schema in JSON', () => {
    const text =
      '// Sales\n{ "$schema": "s.json", "version": 1, /* sets */ "ruleSets": { "main": { "rules": [{ "rule": "required", "message": "a//b", },], }, }, }';
    expect(messageOf(text)).toBe('a//b');
  });

  it('may hold blank lines, a bare DOCTYPE, instructions and namespaces in XML', () => {
    const root = files.XML.replace('version', 'xmlns="urn:rules" xmlns:xsi="urn:xsi" xsi:schemaLocation="a b" version');
    expect(messageOf(`\n  <?xml version="1.0"?>\n<!DOCTYPE rulebook><?editor fold?><!-- Sales -->${root}\n`)).toBe(
      MESSAGE,
    );
  });
});
