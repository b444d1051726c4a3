import { check, each, failure, required, rules } from 'ngx-rulebook/core';
import { FakeSignals, heldRule, numbers } from '../spec-support/calls';
import { listed } from '../spec-support/failures';
import { checkedForm } from '../spec-support/places';
import { useFakeTime } from '../spec-support/time';
import { RuleNode } from '../tree/node';

describe("a form's memos", () => {
  const time = useFakeTime();
  let visits: unknown[];
  beforeEach(() => (visits = []));

  /** Like a built-in rule, it is no call that could be recalled, so only a memo spares it a visit. */
  const visited = new RuleNode({ kind: 'visited', evaluate: (value) => void visits.push(value) });

  it('have an edit step over the other rows, and keep their failures', () => {
    const form = checkedForm({ rows: ['a', '', 'c'] }, rules({ rows: each([visited, required()]) }));
    visits = [];
    form.set('rows.2', '');
    expect([visits, listed(form.checker)]).toEqual([[''], ['required@rows.1', 'required@rows.2']]);
  });

  it('have an answer step over the rows that have theirs', async () => {
    const { rule, requests } = heldRule();
    checkedForm(numbers(3), each([visited, rule]));
    await time.elapse();
    requests[0].answer(false);
    await time.elapse();
    visits = [];
    requests[1].answer(true);
    await time.elapse();
    expect([visits.includes(0), visits.includes(1)]).toEqual([false, true]);
  });

  it('do not hide a change of a signal, or of a field outside the row', () => {
    const signals = new FakeSignals();
    const banned = signals.signal(0);
    const isAllowed = check('allowed', (row) => row !== banned());
    const fits = check('fits', (row: number, { root }) => row <= (root as { most: number }).most);
    const form = checkedForm({ most: 9, a: [1, 2], b: [1, 2] }, rules({ a: each(isAllowed), b: each(fits) }), signals);
    banned.set(1);
    form.set('most', 1);
    expect(listed(form.checker)).toEqual(['allowed@a.0', 'fits@b.1']);
  });

  describe('move with a row', () => {
    it('whose failures get their new paths with no visit, in a list inside it too', () => {
      const rows = [{ tags: ['a'] }, { tags: ['b', ''] }, { tags: [''] }];
      const form = checkedForm({ rows }, rules({ rows: each(rules({ tags: each([visited, required()]) })) }));
      const earlier = form.checker.failures;
      visits = [];
      form.keepRows('rows', 2, 1);
      expect([visits, listed(form.checker)]).toEqual([[], ['required@rows.0.tags.0', 'required@rows.1.tags.1']]);
      form.keepRows('rows', 1);
      expect(listed(form.checker)).toEqual(['required@rows.0.tags.1']);
      expect(listed({ failures: form.at('rows.0.tags.1').failures })).toEqual(['required@rows.0.tags.1']);
      expect(listed({ failures: earlier })).toEqual(['required@rows.1.tags.1', 'required@rows.2.tags.0']);
    });

    it('whose own code runs again if it read its path', () => {
      const numbered = check('numbered', (_, { path }) => failure(`Row ${String(path[1])}.`));
      const form = checkedForm({ rows: ['a', 'b'] }, rules({ rows: each(numbered) }));
      form.keepRows('rows', 1);
      expect(form.checker.failures.map(({ message }) => message)).toEqual(['Row 0.']);
    });

    it('whose answer and whose request in flight are kept', async () => {
      const { rule, requests, aborted } = heldRule();
      const form = checkedForm({ rows: ['a', 'b', 'c'] }, rules({ rows: each(rule) }));
      await time.elapse();
      requests[1].answer(false);
      await time.elapse();
      form.keepRows('rows', 1, 2);
      expect([listed(form.checker), form.at('rows.1').isPending]).toEqual([['known@rows.0'], true]);
      requests[2].answer(false);
      await time.elapse();
      expect(listed(form.checker)).toEqual(['known@rows.0', 'known@rows.1']);
      expect(aborted()).toEqual([true, false, false]);
    });
  });
});
