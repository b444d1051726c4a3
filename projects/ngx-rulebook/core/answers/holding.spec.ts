import {
  check,
  checkAsync,
  each,
  eachValue,
  maxLength,
  optional,
  required,
  rules,
  unique,
  validateAsync,
} from 'ngx-rulebook/core';
import { numbers } from '../spec-support/calls';
import { type AnyRule, failing, listed, throwing, warning } from '../spec-support/failures';

describe('the async rules inside a list or a record', () => {
  let asked: unknown[];
  beforeEach(() => (asked = []));
  const isKnown = checkAsync('known', (value) => asked.push(value) > 0);
  const failuresOf = async (rule: AnyRule, value: unknown) => listed(await validateAsync(rule, value));

  for (const order of ['before', 'after']) {
    const inOrder = (own: AnyRule, inside: AnyRule) => (order === 'before' ? [own, inside] : [inside, own]);

    describe(`with a rule ${order} them`, () => {
      it('make no query for 50,000 rows that are too many', async () => {
        expect(await failuresOf(inOrder(maxLength(100), each(isKnown)), numbers(50_000))).toEqual(['maxlength']);
        expect(asked.length).toBe(0);
      });

      it('make none for a record that is refused', async () => {
        const hasFew = check('few', (record: object) => Object.keys(record).length < 2);
        expect(await failuresOf(inOrder(hasFew, eachValue(isKnown)), { de: 1, en: 2 })).toEqual(['few']);
        expect(asked).toEqual([]);
      });

      it("make none in a row's fields or in the lists inside it, whose sync rules still run", async () => {
        const row = rules({ sku: isKnown, note: required(), tags: each(isKnown) });
        const found = await failuresOf(inOrder(failing(), optional(each(row))), [{ sku: 'a', tags: ['b'] }]);
        expect([found.sort(), asked]).toEqual([['failing', 'required@0.note'], []]);
      });

      it('make none if that rule throws', async () => {
        expect([await failuresOf(inOrder(throwing(), each(isKnown)), [1]), asked]).toEqual([['throwing'], []]);
      });

      it('are held back only in the list that is too long', async () => {
        const found = await failuresOf(each(inOrder(maxLength(1), each(isKnown))), [[1, 2], [3]]);
        expect([found, asked]).toEqual([['maxlength@0'], [3]]);
      });

      it('are not held back by a repeated row, or by a failure that is aimed at one', async () => {
        expect(await failuresOf(inOrder(unique(), each(isKnown)), [1, 2, 1])).toEqual(['unique@2']);
        expect(await failuresOf(inOrder(failing('aimed', { at: 0 }), each(isKnown)), [3])).toEqual(['aimed@0']);
        expect(asked).toEqual([1, 2, 1, 3]);
      });

      it('are not held back by a warning', async () => {
        expect([await failuresOf(inOrder(warning(), each(isKnown)), [1]), asked]).toEqual([['warning'], [1]]);
      });

      it("are not held back by the list's own async rule, so no answer is lost", async () => {
        const refuses = checkAsync('refuses', () => false);
        const found = await failuresOf(inOrder(refuses, each(refuses)), [1]);
        expect(found.sort()).toEqual(['refuses', 'refuses@0']);
      });
    });
  }

  it("are not held back by the rule of an object around them, and nor are that object's named fields", async () => {
    const rule = rules({ user: isKnown, rows: each(isKnown) }, failing());
    expect([await failuresOf(rule, { user: 'ada', rows: [1] }), asked]).toEqual([['failing'], ['ada', 1]]);
  });
});
