import {
  type StandardSchema,
  checkAsync,
  each,
  fromSchema,
  fromSchemaAsync,
  required,
  rules,
  toStandardSchema,
  validate,
  validateAsync,
} from 'ngx-rulebook/core';
import * as v from 'valibot';
import { z } from 'zod';
import { INVALID, UNCHECKED, failing, failuresOf, listed, messagesOf, warning } from '../spec-support/failures';
import { never, useFakeTime } from '../spec-support/time';

function schemaThatSays(answer: unknown): StandardSchema {
  return { '~standard': { version: 1, vendor: 'spec', validate: () => answer as never } };
}

describe('fromSchema', () => {
  const time = useFakeTime();

  it('fails at the path of each issue of a Zod or a Valibot schema', () => {
    for (const schema of [z.object({ tags: z.array(z.string()) }), v.object({ tags: v.array(v.string()) })]) {
      const rule = rules({ post: fromSchema(schema) });

      expect(validate(rule, { post: { tags: [1, 'a', 2] } }).errors.map(({ name, path }) => [name, ...path])).toEqual([
        ['schema', 'post', 'tags', 0],
        ['schema', 'post', 'tags', 2],
      ]);
      expect(validate(rule, { post: { tags: [] } }).passCount).toBe(1);
    }
  });

  it("keeps the schema's message as it is, and stops at maxFailures", () => {
    const rule = fromSchema(schemaThatSays({ issues: [{ message: 'Not {this}.' }, { message: 'Nor that.' }] }));

    expect(messagesOf(rule, 1)).toEqual(['Not {this}.', 'Nor that.']);
    expect(failuresOf(rule, 1, { maxFailures: 1 })).toHaveSize(1);
  });

  it('fails when the list of issues is empty, or the answer is no result', () => {
    expect(messagesOf(fromSchema(schemaThatSays({ issues: [] })), 1)).toEqual([INVALID]);
    expect(messagesOf(fromSchema(schemaThatSays(undefined)), 1)).toEqual([UNCHECKED]);
  });

  it("turns a symbol in an issue's path into text", () => {
    const rule = fromSchema(schemaThatSays({ issues: [{ message: 'No.', path: [{ key: Symbol('id') }] }] }));

    expect(failuresOf(rule, 1)).toEqual(['schema@Symbol(id)']);
  });

  it('needs fromSchemaAsync for a schema that answers later', async () => {
    const later = z.object({ name: z.string().refine((name) => Promise.resolve(name !== 'ada')) });

    expect(messagesOf(fromSchema(later), { name: 'bo' })).toEqual([UNCHECKED]);
    expect(listed(await validateAsync(fromSchemaAsync(later), { name: 'ada' }))).toEqual(['schema@name']);
    expect(listed(await validateAsync(fromSchemaAsync(later), { name: 'bo' }))).toEqual([]);
  });

  it('keeps to its own time limit when it is async', async () => {
    const report = validateAsync(fromSchemaAsync(schemaThatSays(never()), { timeoutMs: 5 }), 1);
    await time.elapse(5);

    expect(String((await report).errors[0].cause)).toContain('within 5 ms');
  });

  it('refuses what is no Standard Schema', () => {
    for (const schema of [{}, undefined])
      expect(() => fromSchema(schema as never)).toThrowError(/^Expected a Standard Schema/);
  });
});

describe('toStandardSchema', () => {
  it('answers at once for a sync tree, with the very value or with the blocking issues', () => {
    const {
      validate: check,
      vendor,
      version,
    } = toStandardSchema(rules({ a: each([required(), warning()]) }))['~standard'];

    expect([vendor, version]).toEqual(['ngx-rulebook', 1]);
    expect(check({ a: [1] })).toEqual({ value: { a: [1] } });
    expect(check({ a: [''] })).toEqual({ issues: [{ message: 'This field is required.', path: ['a', 0] }] });
  });

  it('answers later for an async tree, with its options', async () => {
    const open = checkAsync('open', (_, { get }) => get<boolean>('isOpen'));
    const schema = toStandardSchema(open, { services: new Map([['isOpen', true]]) });

    await expectAsync(schema['~standard'].validate(1)).toBeResolvedTo({ value: 1 });
  });

  it('gives away no hidden message, and always gives an issue for an invalid value', () => {
    const hidden = toStandardSchema(failing('fraud', { message: 'On the list.', isDisplayable: false }));
    const cut = toStandardSchema(warning(), { maxFailures: 1 });

    expect(hidden['~standard'].validate(1)).toEqual({ issues: [{ message: INVALID, path: [] }] });
    expect(cut['~standard'].validate(1)).toEqual({ issues: [{ message: INVALID }] });
  });
});
