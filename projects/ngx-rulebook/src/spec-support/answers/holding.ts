import { check, checkAsync, each, eachValue, maxLength, required, rules, unique } from 'ngx-rulebook/core';
import { listed } from '../forms';
import { fakeServer } from '../time';
import { type FormKind, turns, verdictOf } from './form-kind';

/** What holds of the async rules inside a list or a record, for any kind of form. */
export function itHoldsRowsBack(formOf: FormKind) {
  let server: ReturnType<typeof fakeServer>;
  beforeEach(() => (server = fakeServer()));
  const isKnown = () => checkAsync('known', server.ask, { debounceMs: 0 });

  for (const order of ['before', 'after']) {
    const inOrder = <T>(limit: T, inside: T) => (order === 'before' ? [limit, inside] : [inside, limit]);

    it(`asks about no row of a list that is too long, with the limit ${order} the rows' rules`, async () => {
      const rows = Array.from({ length: 30 }, (_, index) => ({ sku: `sku ${index}` }));
      const form = formOf(
        { rows },
        rules({ rows: inOrder<unknown>(maxLength(2), each(rules({ sku: isKnown() }))) as [] }),
      );
      await turns();
      expect((await form.validation.submit(() => 'sent')).status).toBe('invalid');
      expect([verdictOf(form), server.asked()]).toEqual([['rows:maxlength'], []]);
    });

    it(`asks about no entry of a record that a rule ${order} them refuses, until it passes`, async () => {
      const hasNoBlank = check('filled', (names: object) => Object.values(names).every(Boolean));
      const rule = rules({ names: inOrder<unknown>(hasNoBlank, eachValue(isKnown())) as [] });
      const form = formOf({ names: { de: 'Hut', en: '' } }, rule);
      await turns();
      expect([verdictOf(form), server.asked()]).toEqual([['names:filled'], []]);
      form.set('names.en', 'hat');
      await turns();
      expect([verdictOf(form), server.asked()]).toEqual(['pending', ['Hut', 'hat']]);
    });
  }

  it('asks about the rows once the list is short enough, and aborts that when it no longer is', async () => {
    const most = maxLength<{ most: number }>(({ parent }) => parent.most);
    const form = formOf({ most: 1, rows: ['a', 'b'] }, rules({ rows: [most, each(isKnown())] }));
    await turns();
    form.set('most', 2);
    await turns();
    expect([verdictOf(form), server.asked()]).toEqual(['pending', ['a', 'b']]);
    form.set('most', 1);
    await turns();
    expect(verdictOf(form)).toEqual(['rows:maxlength']);
    expect(server.requests.map(({ signal }) => signal.aborted)).toEqual([true, true]);
  });

  it("still shows the rows' sync failures in a list that is too long", async () => {
    const form = formOf({ rows: ['a', ''] }, rules({ rows: [maxLength(1), each([required(), isKnown()])] }));
    await turns();
    expect(verdictOf(form)).toEqual(['rows:maxlength', 'rows.1:required']);
  });

  it('asks about every row of a list in which one is repeated', async () => {
    const rows = [{ sku: 'a' }, { sku: 'b' }, { sku: 'a' }];
    const form = formOf({ rows }, rules({ rows: [unique('sku'), each(rules({ sku: isKnown() }))] }));
    await turns();
    expect([listed(form.validation.errors()), server.asked()]).toEqual([['rows.2.sku:unique'], ['a', 'b', 'a']]);
  });
}
