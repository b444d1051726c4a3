import { checkAsync, each, rules, validateAsync } from 'ngx-rulebook/core';
import { heldRule, numbers } from '../spec-support/calls';
import { listed } from '../spec-support/failures';
import { checkedForm } from '../spec-support/places';
import { useFakeTime } from '../spec-support/time';

describe('the scheduler', () => {
  const time = useFakeTime();

  describe('starts a call', () => {
    it("after its own debounce, which another field's edit does not restart", async () => {
      const { rule, asked } = heldRule({ debounceMs: 100 });
      const form = checkedForm({ a: 'a', b: 'b' }, rules({ a: rule, b: rule }));
      await time.elapse(60);
      form.set('b', 'bb');
      await time.elapse(40);
      expect(asked()).toEqual(['a']);
      await time.elapse(60);
      expect(asked()).toEqual(['a', 'bb']);
    });

    it('without its debounce for someone who waits, and only once', async () => {
      const { rule, requests } = heldRule({ debounceMs: 100 });
      const { checker } = checkedForm('a', rule);
      const waiter = { purpose: {}, wake: () => undefined, fail };
      checker.addWaiter(waiter);
      checker.check();
      checker.removeWaiter(waiter);
      checker.check();
      await time.elapse();
      expect(requests.length).toBe(1);
      await time.elapse(100);
      expect(requests.length).toBe(1);
    });

    it('never for a value that is replaced at once', async () => {
      const { rule, asked } = heldRule();
      checkedForm({ a: 'a' }, rules({ a: rule })).set('a', 'b');
      await time.elapse();
      expect(asked()).toEqual(['b']);
    });

    it('when an answer or an abort leaves room for it', async () => {
      const { rule, requests, asked } = heldRule();
      const form = checkedForm({ rows: numbers(20) }, rules({ rows: each(rule) }));
      await time.elapse();
      expect(asked()).toEqual(numbers(16));
      requests[0].answer(true);
      await time.elapse();
      form.keepRows('rows', ...numbers(20).slice(2));
      await time.elapse();
      expect(asked()).toEqual(numbers(18));
    });
  });

  describe('sets', () => {
    it('one timer for the debounces that begin together, and one for their time limits', async () => {
      const { rule, requests } = heldRule({ debounceMs: 100 });
      checkedForm(numbers(12), each(rule));
      expect(time.timers()).toBe(1);
      await time.elapse(100);
      expect([requests.length, time.timers()]).toEqual([12, 1]);
      for (const request of requests) request.answer(true);
      await time.elapse();
      expect(time.timers()).toBe(0);
    });

    it('a shared timer that ends only the calls which have not answered, each at its own limit', async () => {
      const [quick, slow] = [heldRule({ timeoutMs: 100 }), heldRule({ timeoutMs: 200 })];
      const { checker } = checkedForm({ a: [1, 2], b: 3 }, rules({ a: each(quick.rule), b: slow.rule }));
      await time.elapse();
      quick.requests[0].answer(true);
      await time.elapse(100);
      expect([listed(checker), quick.aborted()]).toEqual([['known@a.1'], [false, true]]);
      await time.elapse(100);
      expect(listed(checker)).toEqual(['known@a.1', 'known@b']);
    });

    it('no timer for code that answers from memory', async () => {
      const rule = each(checkAsync('known', () => Promise.resolve(true)));
      const setTimer = jasmine.createSpy();
      // `useFakeTime` puts the real one back.
      Object.assign(globalThis, { setTimeout: setTimer });
      expect((await validateAsync(rule, numbers(50))).isValid).toBeTrue();
      expect(setTimer).not.toHaveBeenCalled();
    });
  });

  describe('makes an abort signal', () => {
    it('only for a call that reads it, and only one', async () => {
      const Original = AbortController;
      const make = spyOn(globalThis, 'AbortController').and.callFake(function () {
        return new Original();
      });
      const rule = checkAsync('known', (row, context) => row !== 3 || context.signal === context.signal);
      expect((await validateAsync(each(rule), numbers(50))).isValid).toBeTrue();
      expect(make).toHaveBeenCalledTimes(1);
    });

    it('that is aborted already, with the reason, if it is first read after the time limit', async () => {
      const { rule, requests } = heldRule({ timeoutMs: 100 });
      checkedForm('a', rule);
      await time.elapse(100);
      const { signal } = requests[0].context;
      expect([signal.aborted, (signal.reason as Error).name]).toEqual([true, 'TimeoutError']);
    });
  });
});
