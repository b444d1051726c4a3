import { check, checkAsync, each, rules } from 'ngx-rulebook/core';
import { FakeSignals, heldRule, numbers } from '../spec-support/calls';
import { type AnyRule, breakdown, listed } from '../spec-support/failures';
import { useFakeTime } from '../spec-support/time';
import { toNode } from '../tree/all';
import { Answers } from './answers';
import { Pass } from './pass';
import { Place } from './place';

describe('the answers', () => {
  const time = useFakeTime();
  let signals: FakeSignals;
  beforeEach(() => {
    jasmine.clock().mockDate();
    signals = new FakeSignals();
  });

  /** Makes a first pass over a value, and another whenever answers call for one. */
  function answering(rule: AnyRule, value: unknown = 'a') {
    const [node, top] = [toNode(rule), new Place()];
    const state = { passes: 0, verdict: [] as string[] | 'pending', causes: [] as unknown[] };
    const pass = () => {
      const made = new Pass(node, top, answers, {});
      answers.want(made.waiting, made.calls, true);
      state.passes++;
      state.verdict = made.waiting.length ? 'pending' : listed(made);
      state.causes = made.failures.map(({ cause }) => cause);
    };
    const answers = new Answers({}, pass, signals);
    top.value = value;
    pass();
    return { answers, top, state, pass };
  }

  describe('recall a call', () => {
    it('of sync code, until its place is revised', () => {
      const test = jasmine.createSpy().and.returnValue(true);
      const { top, pass } = answering(check('sync', test));
      pass();
      expect(test).toHaveBeenCalledTimes(1);
      top.revise();
      pass();
      expect(test).toHaveBeenCalledTimes(2);
    });

    it('of async code even then, in flight or answered', async () => {
      const { rule, requests } = heldRule();
      const { top, pass, state } = answering(rule);
      for (const step of [
        () => undefined,
        () => {
          requests[0].answer(false);
        },
      ]) {
        await time.elapse();
        step();
        await time.elapse();
        top.revise();
        pass();
      }
      expect([state.verdict, requests.length]).toEqual([['known'], 1]);
    });
  });

  it('abort the request for a value that was replaced, and take no notice of its answer', async () => {
    const { rule, requests, aborted } = heldRule();
    const { top, pass, state } = answering(rule);
    await time.elapse();
    top.value = 'b';
    pass();
    requests[0].answer(true);
    await time.elapse();
    expect([aborted(), state.verdict, state.passes]).toEqual([[true, false], 'pending', 2]);
  });

  it('retry what could not be checked, but not a refusal or what only warns', async () => {
    const [broken, refused, lenient] = [heldRule(), heldRule(), heldRule({ onError: 'warn' })];
    const { answers, pass } = answering([broken.rule, refused.rule, lenient.rule]);
    await time.elapse();
    broken.requests[0].fail(breakdown);
    refused.requests[0].answer(false);
    lenient.requests[0].fail(breakdown);
    await time.elapse();
    expect(answers.isStale).toBeFalse();
    answers.retry();
    expect(answers.isStale).toBeTrue();
    pass();
    await time.elapse();
    expect([broken, refused, lenient].map(({ requests }) => requests.length)).toEqual([2, 1, 1]);
  });

  it('reload the async calls at and inside one place', async () => {
    const { rule, requests, asked } = heldRule();
    const { answers, top, pass } = answering(rules({ user: rule, rows: each(rule) }), { user: 'ada', rows: [1, 2] });
    await time.elapse();
    for (const request of requests.splice(0)) request.answer(true);
    await time.elapse();
    answers.reload(top.findOrAdd('rows'));
    pass();
    await time.elapse();
    expect(asked()).toEqual([1, 2]);
  });

  it('abort every request when they are stopped, start no more, and leave no timer', async () => {
    const [now, later] = [heldRule(), heldRule({ debounceMs: 100 })];
    const { answers, pass } = answering([now.rule, later.rule]);
    await time.elapse();
    answers.stop();
    pass();
    expect(time.timers()).toBe(0);
    await time.elapse(100);
    expect([now.aborted(), later.asked()]).toEqual([[true], []]);
  });

  describe('follow', () => {
    it('the signals that the last findings rest on, and no others', () => {
      const [isOn, limit] = [signals.signal(true), signals.signal(1)];
      const { answers, pass, state } = answering(check('fits', () => !isOn() || limit() > 0));
      limit.set(0);
      expect(answers.isStale).toBeTrue();
      pass();
      expect([state.verdict, answers.isStale]).toEqual([['fits'], false]);
      isOn.set(false);
      pass();
      limit.set(1);
      expect([state.verdict, answers.isStale, answers.signalReads.length]).toEqual([[], false, 1]);
    });

    it('a signal from the start of the first request that reads it, and say so once', async () => {
      const country = signals.signal('DE');
      const { answers } = answering(each(heldRule({}, country).rule), [1, 2, 3]);
      await time.elapse();
      country.set('FR');
      expect([signals.newSignals, answers.isStale]).toEqual([1, true]);
    });

    it('no signal that the code wrote itself, though a retry asks again if someone else has changed it', async () => {
      const busy = signals.signal(0);
      const { rule, requests } = heldRule({}, () => {
        busy.set(busy() + 1);
      });
      const { answers } = answering(rule);
      await time.elapse();
      busy.set(0);
      requests[0].answer(true);
      await time.elapse();
      answers.retry();
      expect(answers.isStale).toBeFalse();
      busy.set(7);
      expect(answers.isStale).toBeFalse();
      answers.retry();
      expect(answers.isStale).toBeTrue();
    });
  });

  describe('end a loop', () => {
    it('by dropping the one signal that changes with four answers in a row, for that rule alone', async () => {
      const [count, country] = [signals.signal(0), signals.signal('DE')];
      const echo = checkAsync(
        'echo',
        async () => {
          const seen = count();
          country();
          await Promise.resolve();
          count.set(seen + 1);
          return true;
        },
        { debounceMs: 0 },
      );
      const { answers, state } = answering(echo);
      await time.elapse();
      expect([state.verdict, count(), answers.isStale]).toEqual([[], 5, false]);
      const other = answering(check('other', () => count() > 0));
      count.set(0);
      expect([answers.isStale, other.answers.isStale]).toEqual([false, true]);
      country.set('FR');
      expect(answers.isStale).toBeTrue();
    });

    /** A rule that reads a signal, and the means to change that. */
    async function overtaken() {
      const country = signals.signal(0);
      const held = heldRule({}, country);
      const run = answering(held.rule);
      const overtake = async (times: number) => {
        for (let count = 0; count < times; count++) {
          country.set(country() + 1);
          run.pass();
          await time.elapse();
        }
      };
      await time.elapse();
      return { ...held, ...run, overtake };
    }

    it('by blocking once signals have outdated more than 60 requests in a row, until a retry', async () => {
      const { overtake, state, requests, answers, pass } = await overtaken();
      await overtake(60);
      expect([state.verdict, requests.length]).toEqual(['pending', 61]);
      await overtake(1);
      expect([state.verdict, requests.length]).toEqual([['known'], 61]);
      expect(String(state.causes[0])).toContain('untracked()');
      answers.retry();
      pass();
      await time.elapse();
      await overtake(1);
      expect([state.verdict, requests.at(-1)?.value]).toEqual(['pending', 62]);
    });

    it('but count afresh after an answer that has stood', async () => {
      const { overtake, state, requests } = await overtaken();
      await overtake(50);
      requests[50].answer(true);
      await time.elapse(101);
      await overtake(50);
      expect(state.verdict).toBe('pending');
    });

    it('but count afresh for a new value', async () => {
      const { overtake, state, top } = await overtaken();
      await overtake(50);
      top.value = 'b';
      await overtake(50);
      expect(state.verdict).toBe('pending');
    });
  });

  describe('call for a pass', () => {
    it('once for those that come together', async () => {
      const { rule, requests } = heldRule();
      const { state } = answering(each(rule), numbers(10));
      await time.elapse();
      for (const request of requests) request.answer(true);
      await time.elapse();
      expect([state.verdict, state.passes]).toEqual([[], 2]);
    });

    it('at once for each answer in a short list', async () => {
      const { rule, requests } = heldRule();
      const { state } = answering(each(rule), numbers(10));
      await time.elapse();
      for (const request of requests) {
        request.answer(true);
        await time.elapse();
      }
      expect(state.passes).toBe(11);
    });

    it('now and then in a long list, and at once for its last answer', async () => {
      const { rule, requests } = heldRule();
      const { state } = answering(each(rule), numbers(500));
      await time.elapse();
      for (const [index, request] of requests.entries()) {
        request.answer(index !== 7);
        await time.elapse(index < 499 && index % 10 === 0 ? 1 : 0);
      }
      expect([state.verdict, requests.length, time.timers()]).toEqual([['known@7'], 500, 0]);
      expect(state.passes).toBeLessThan(20);
    });

    it('soon after an answer in a long list, though no other follows', async () => {
      const { rule, requests } = heldRule();
      const { state } = answering(each(rule), numbers(500));
      await time.elapse();
      requests[0].answer(false);
      await time.elapse(50);
      expect([state.passes, state.causes.length]).toEqual([2, 1]);
    });
  });
});
