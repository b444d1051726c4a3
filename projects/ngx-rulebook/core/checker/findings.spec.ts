import { each, firstFailure, minLength, required, rules, unique, when } from 'ngx-rulebook/core';
import { heldRule } from '../spec-support/calls';
import { failing, listed } from '../spec-support/failures';
import { checkedForm, placesOf } from '../spec-support/places';
import { useFakeTime } from '../spec-support/time';

describe("the shares of a form's findings", () => {
  const time = useFakeTime();

  it('change only for the places of which the rules say something else', () => {
    const form = checkedForm({ name: '', rows: ['a', 'b'] }, rules({ name: required(), rows: unique() }));
    expect(form.set('rows.0', 'c')).toEqual([]);
    expect(form.set('rows.0', 'b')).toEqual(['rows.1']);
    expect(form.set('rows.0', 'a')).toEqual(['rows.1']);
    expect(form.at('rows.1').failures).toEqual([]);
  });

  it('change with a parameter of a failure, and keep the very list while that is alike', () => {
    const form = checkedForm({ name: 'a' }, rules({ name: minLength(3) }));
    const { failures } = form.at('name');
    expect([form.set('name', 'b'), form.at('name').failures === failures]).toEqual([[], true]);
    expect(form.set('name', 'bb')).toEqual(['name']);
  });

  it('put a failure on the nearest place above a field that is missing or disabled', () => {
    const rule = rules({ home: rules({ zip: required() }, failing('aimed', { at: 'city' })) });
    const { checker, at } = checkedForm({ home: { city: 'a' } }, rule);
    expect([listed(at('home')), listed(at('home.city'))]).toEqual([['required@home.zip'], ['aimed@home.city']]);
    at('home.city').setDisabled(true);
    checker.check();
    expect([listed(at('home')), listed(at('home.city'))]).toEqual([['required@home.zip', 'aimed@home.city'], []]);
  });

  it('mark as pending the place on which the failure would land, until the answer', async () => {
    const { rule, requests } = heldRule({ at: 'to' });
    const { root, at } = checkedForm({ from: 1, to: 2 }, rule);
    expect([root, at('from'), at('to')].map(({ isPending }) => isPending)).toEqual([false, false, true]);
    await time.elapse();
    requests[0].answer(false);
    await time.elapse();
    expect([at('to').isPending, listed(at('to'))]).toEqual([false, ['known@to']]);
  });

  describe('name the required rules in force', () => {
    const isStrict = (_: unknown, { root }: { root: unknown }) => (root as { isStrict: boolean }).isStrict;

    it('as their conditions come and go', () => {
      const rule = rules({ note: [required(), when(isStrict, required({ name: 'audit' }))] });
      const form = checkedForm({ isStrict: false, note: 'a' }, rule);
      expect([form.set('isStrict', true), form.at('note').requiredAs]).toEqual([['note'], ['required', 'audit']]);
      expect([form.set('isStrict', false), form.at('note').requiredAs]).toEqual([['note'], ['required']]);
    });

    it('also behind a rule that has failed, but not one that only warns', () => {
      const rule = rules({ a: firstFailure([failing(), required()]), b: required({ severity: 'Warning' }) });
      const { at } = checkedForm({ a: '', b: '' }, rule);
      expect([at('a').requiredAs, at('b').requiredAs]).toEqual([['required'], []]);
    });

    it('once for each row, however rows come, go and move', () => {
      const form = checkedForm({ rows: ['a', 'b', 'c', 'd'] }, rules({ rows: each(required()) }));
      const list = form.at('rows');
      const named = () => list.members?.map(({ requiredAs }) => requiredAs.join());
      form.keepRows('rows', 1, 2, 3);
      form.keepRows('rows', 2, 0, 1);
      list.setMembers([form.at('rows.0'), placesOf('e', list), form.at('rows.2')]);
      form.checker.check();
      expect(named()).toEqual(['required', 'required', 'required']);
    });
  });
});
