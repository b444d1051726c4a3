import { check, each, minLength, required, rules, sameAs } from 'ngx-rulebook/core';
import { FakeSignals, heldRule } from '../spec-support/calls';
import { breakdown, failing, listed, warning } from '../spec-support/failures';
import { checkedForm } from '../spec-support/places';
import { useFakeTime } from '../spec-support/time';

describe('a checker', () => {
  const time = useFakeTime();

  it('is stale from an edit or a change of a signal until the next check', () => {
    const signals = new FakeSignals();
    const least = signals.signal(1);
    const { checker, at } = checkedForm({ name: 'ab' }, rules({ name: minLength(least) }), signals);
    for (const change of [
      () => {
        at('name').setValue('a');
      },
      () => {
        least.set(2);
      },
    ]) {
      expect(checker.isStale).toBeFalse();
      change();
      expect(checker.isStale).toBeTrue();
      checker.check();
    }
    expect(listed(checker)).toEqual(['minlength@name']);
  });

  it('says in which parts something blocks or is pending, and a warning does neither', () => {
    const value = { home: { city: '' }, work: { city: 'a' }, note: '' };
    const rule = rules({ home: rules({ city: required() }), work: rules({ city: heldRule().rule }), note: warning() });
    const { checker, root, at } = checkedForm(value, rule);
    const parts = [root, at('home'), at('work'), at('work.city'), at('note')];
    expect(parts.map((part) => checker.isBlockedIn(part))).toEqual([true, true, false, false, false]);
    expect(parts.map((part) => checker.isPendingIn(part))).toEqual([true, false, true, true, false]);
  });

  it('has no limit on failures, since each control needs its own', () => {
    expect(checkedForm(new Array(10_050).fill(''), each(required())).checker.failures.length).toBe(10_050);
  });

  it("skips a disabled field's rules and aborts its request, while other rules still see its value", async () => {
    const { rule, aborted } = heldRule();
    const { checker, root, at } = checkedForm({ a: 'x', b: 'x' }, rules({ a: rule, b: sameAs('a') }));
    await time.elapse();
    at('a').setDisabled(true);
    checker.check();
    expect([listed(checker), checker.isPendingIn(root), aborted()]).toEqual([[], false, [true]]);
  });

  it('checks only one place when asked to, and starts no request for it', async () => {
    const { rule, asked } = heldRule();
    const { checker, at } = checkedForm({ a: '', b: '' }, rules({ a: [required(), rule], b: sameAs('a') }));
    at('a').setValue('x');
    checker.checkOnly(at('a'));
    await time.elapse();
    expect([at('a').failures, at('a').isPending, at('b').failures, asked()]).toEqual([[], true, [], []]);
    checker.check();
    await time.elapse();
    expect([listed(checker), asked()]).toEqual([['sameAs@b'], ['x']]);
  });

  it('sees a plain variable when it checks afresh, and makes no second request', async () => {
    let isOpen = true;
    const { rule, requests } = heldRule();
    const { checker } = checkedForm({ a: 1, b: 2 }, rules({ a: check('open', () => isOpen), b: rule }));
    await time.elapse();
    isOpen = false;
    checker.check();
    expect(listed(checker)).toEqual([]);
    checker.checkAfresh();
    await time.elapse();
    expect([listed(checker), requests.length]).toEqual([['open@a'], 1]);
  });

  it('asks again after a retry what could not be checked, and after a reload what has passed', async () => {
    const { rule, requests, asked } = heldRule();
    const { checker, at } = checkedForm({ a: 'a', group: { b: 'b' } }, rules({ a: rule, group: rules({ b: rule }) }));
    await time.elapse();
    requests[0].fail(breakdown);
    requests[1].answer(true);
    await time.elapse();
    checker.retry();
    checker.check();
    await time.elapse();
    expect(asked()).toEqual(['a', 'b', 'a']);
    checker.reload(at('group.b'));
    checker.check();
    await time.elapse();
    expect(asked()).toEqual(['a', 'b', 'a', 'b']);
  });

  describe('takes back all that it has said when it is stopped', () => {
    async function underWay(stops: (value: unknown) => boolean = () => true) {
      const held = heldRule();
      const form = checkedForm({ a: 1, b: 2 }, rules({ a: [check('stops', stops), failing()], b: held.rule }));
      await time.elapse();
      const state = () => [form.checker.failures, form.checker.isPendingIn(form.root), held.aborted()];
      return { ...form, ...held, state };
    }

    it('between checks', async () => {
      const { checker, state } = await underWay();
      checker.stop();
      expect(state()).toEqual([[], false, [true]]);
    });

    it('by one of its own rules', async () => {
      const form = await underWay((value) => (value === 1 || form.checker.stop(), true));
      expect([form.set('a', 2), form.state()]).toEqual([[], [[], false, [true]]]);
    });

    it('by a request that it aborts', async () => {
      const form = await underWay();
      form.requests[0].context.signal.addEventListener('abort', () => {
        form.checker.stop();
      });
      form.set('b', 3);
      await time.elapse();
      expect(form.state()).toEqual([[], false, [true]]);
    });
  });
});
