import fc from 'fast-check';
import { RulebookError, loadRulebook } from 'ngx-rulebook/config';
import { validate } from 'ngx-rulebook/core';
import { json, main, xml } from './spec-support/files';
import { objectSample, record } from './spec-support/samples';

const seed = 20261221;

describe('the same rules in code, JSON and XML', () => {
  it('give the same report', () => {
    let failures = 0;
    const tags = fc.constantFrom(undefined, undefined, ['draft']);
    const property = fc.property(objectSample, fc.array(record, { minLength: 5 }), tags, (sample, values, tags) => {
      const loaded = [main(json(sample.json)), main(xml(sample.xml))];
      for (const value of values) {
        const expected = validate(sample.code, value, { tags });
        for (const rule of loaded)
          expect(validate(rule, value, { tags }))
            .withContext(sample.xml)
            .toEqual(expected);
        failures += expected.failCount;
      }
    });
    fc.assert(property, { seed, numRuns: 400 });
    expect(failures).toBeGreaterThan(1000);
  });
});

describe('a damaged file', () => {
  const pieces = [
    '',
    '<',
    '>',
    '/>',
    '"',
    '{',
    '[',
    ']',
    ',',
    '&',
    '\\',
    '-',
    '1e999',
    '<!--',
    '\r',
    '😀',
    '\uD800',
    'null',
  ];
  const edit = fc.tuple(fc.nat(), fc.nat(8), fc.constantFrom(...pieces));

  /** Loads a file and runs it, or gives its refusal. Any other error escapes. */
  function tryFile(file: string | Uint8Array): RulebookError | undefined {
    try {
      const book = loadRulebook(file);
      for (const name of book.names) validate(book.get(name), { a: 1, b: [{}] });
      return undefined;
    } catch (error) {
      if (error instanceof RulebookError) return error;
      throw error;
    }
  }

  it('loads, or is refused at a place that is in it', () => {
    let refused = 0;
    const property = fc.property(
      objectSample,
      fc.boolean(),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      (sample, isXml, edits) => {
        const text = edits.reduce(
          (file, [place, cut, piece]) =>
            file.slice(0, place % file.length) + piece + file.slice((place % file.length) + cut),
          isXml ? xml(sample.xml) : json(sample.json),
        );
        const error = tryFile(text);
        if (!error) return true;
        refused++;
        return error.column <= text.split(/\r\n?|\n/)[error.line - 1].length + 1;
      },
    );
    fc.assert(property, { seed, numRuns: 800 });
    expect(refused).toBeGreaterThan(500);
  });

  it('is refused when it is random bytes, after any start', () => {
    const starts = ['', '\xFF\xFE', '\xFE\xFF', '{"', '<?xml version="1.0" encoding="', '<rulebook '];
    const property = fc.property(fc.constantFrom(...starts), fc.uint8Array(), (start, bytes) => {
      const file = Uint8Array.from([...Array.from(start, (sign) => sign.charCodeAt(0)), ...bytes]);
      expect(tryFile(file)).toBeInstanceOf(RulebookError);
    });
    fc.assert(property, { seed, numRuns: 1000 });
  });
});
