import { nestJs } from 'ngx-rulebook/backends';
import { loadRulebook } from 'ngx-rulebook/config';
import { equals, required, rules, strict, toProblemDetails, unique, validate } from 'ngx-rulebook/core';
import { Validate, rulesOf } from 'ngx-rulebook/decorators';
import { de } from 'ngx-rulebook/locales';
import { answerTo } from './club';

it('refuses a bad request and takes a good one', async () => {
  expect(await answerTo({ email: 'taken@example.org' })).toBe('422 required emailFree');
  expect(await answerTo({ name: 'reader', email: 'free@example.org' })).toBe('201');
});

it('gives every entry point the same engine', () => {
  class Line {
    @Validate(required()) sku = '';
  }
  const xml = '<rulebook version="1"><ruleSet name="line"><field name="qty"><required/></field></ruleSet></rulebook>';
  const report = validate([rulesOf(Line), loadRulebook(Buffer.from(xml)).get('line')], new Line());
  expect(toProblemDetails(report, { language: de }).errors).toEqual([
    { pointer: '#/sku', rule: 'required', detail: expect.stringContaining('Feld') },
    { pointer: '#/qty', rule: 'required', detail: expect.stringContaining('Feld') },
  ]);
  expect(nestJs({ statusCode: 400, message: ['sku should not be empty'] })).toHaveLength(1);
});

// Jest gives a test its own Object and Date, while Node's functions go on making the outer ones.
it("judges the objects that Node makes outside Jest's sandbox", async () => {
  const body = await new Response('{ "size": { "w": 1 }, "rows": [{ "a": 1 }, { "a": 1 }], "extra": 1 }').json();
  const { errors } = validate(strict(rules({ size: equals({ w: 1 }), rows: unique() })), body);
  expect(errors.map(({ path, name }) => `${path.join('.')}:${name}`)).toEqual(
    expect.arrayContaining(['rows.1:unique', 'extra:unknownField']),
  );
  expect(errors.map(({ name }) => name)).not.toContain('equals');
});
