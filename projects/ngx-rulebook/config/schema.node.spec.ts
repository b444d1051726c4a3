import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { RulebookError, loadRulebook } from 'ngx-rulebook/config';
import { json, refusal } from './spec-support/files';
import { objectSample } from './spec-support/samples';

const schema = JSON.parse(readFileSync(new URL('rulebook.schema.json', import.meta.url), 'utf8')) as {
  definitions: { rule: { properties: { rule: { anyOf: [{ enum: string[] }] } } } };
};
const fitsSchema = new Ajv({ strictTypes: false }).compile(schema);
const seed = 20261221;

/** Mistakes of meaning, which a schema cannot see. */
const BEYOND_SCHEMA = /^(?:Unknown rule (?:set )?"|Cannot make |There is no object here|"m..Field" names a field)/;

/** The schema cannot insist on the parameters of a rule that an application may have replaced with its own. */
const OF_REPLACEABLE =
  /^(?:Give|Unknown parameter of) the rule "(?:multipleOf|maxFileSize|fileType|eachValue|strict|partial)"/;

function refusalOf(file: unknown): string | undefined {
  try {
    loadRulebook(JSON.stringify(file));
    return undefined;
  } catch (error) {
    if (error instanceof RulebookError) return error.reason;
    throw error;
  }
}

function containersIn(value: unknown): object[] {
  return typeof value === 'object' && value ? [value, ...Object.values(value).flatMap(containersIn)] : [];
}

describe('the JSON Schema', () => {
  const names = schema.definitions.rule.properties.rule.anyOf[0].enum;

  it('offers exactly the rules that the loader knows', () => {
    const known = refusal(json({ rule: '???' })).reason.match(/(?<=")\w+(?=")/g);
    expect(known).toEqual(jasmine.arrayWithExactContents(names));
  });

  it("accepts the application's own rules, with any parameters", () => {
    expect(fitsSchema(JSON.parse(json({ rule: 'multipleOf', step: 5, timeoutMs: 100 })))).toBeTrue();
  });

  it('checks the parameters that it knows of a rule which an application may replace', () => {
    const wrong = [
      { rule: 'multipleOf', step: 0 },
      { rule: 'maxFileSize', bytes: '5 MB' },
      { rule: 'fileType', accept: '' },
      { rule: 'strict', rules: [{}] },
    ];
    expect(wrong.filter((rule) => fitsSchema(JSON.parse(json(rule))))).toEqual([]);
  });

  it('agrees with the loader on good files, and on files with one entry changed, added or removed', () => {
    const keys = ['min', 'max', 'maxField', 'flags', 'regex', 'rules', 'fields', 'field', 'at', 'tags', '$schema', 'x'];
    const scalars = [undefined, null, true, 0, -1, 1.5, '', 'i', '1', '2024-01-01', 'https:', 'main'];
    const values = fc.constantFrom<unknown>(...scalars, [], [1], [''], ['a'], {}, [{ rule: 'email' }], { a: [] });
    const change = fc.tuple(
      fc.nat(),
      fc.oneof(fc.nat(), fc.nat(), fc.constantFrom(...keys)),
      fc.oneof(values, values, fc.constantFrom(...names)),
    );
    const verdicts = { accepted: 0, refused: 0 };

    const property = fc.property(objectSample, fc.array(change, { minLength: 10 }), (sample, changes) => {
      const text = json(sample.json);
      expect(fitsSchema(JSON.parse(text)))
        .withContext(text)
        .toBeTrue();
      for (const [where, which, value] of changes) {
        const draft: unknown = JSON.parse(text);
        const containers = containersIn(draft);
        const container = containers[where % containers.length];
        const own = Object.keys(container);
        const key = typeof which === 'string' ? which : own.at(which % own.length);
        Object.defineProperty(container, key ?? '0', { value, enumerable: true });
        const file: unknown = JSON.parse(JSON.stringify(draft));
        const reason = refusalOf(file);
        if (reason !== undefined && (BEYOND_SCHEMA.test(reason) || OF_REPLACEABLE.test(reason))) continue;
        verdicts[reason === undefined ? 'accepted' : 'refused']++;
        if (fitsSchema(file) !== (reason === undefined))
          throw new Error(`${reason ?? 'Loaded'}: ${JSON.stringify(container)}`);
      }
    });
    fc.assert(property, { seed, numRuns: 300, endOnFailure: true });
    expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(300);
  });
});
