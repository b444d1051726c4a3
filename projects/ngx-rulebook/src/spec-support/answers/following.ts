import { Injector, afterEveryRender, computed, effect, signal, untracked } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type AsyncRuleContext, check, checkAsync, each, max, rules, when } from 'ngx-rulebook/core';
import { Observable } from 'rxjs';
import { fakeServer, settle } from '../time';
import { type FormKind, turns, verdictOf } from './form-kind';

const AT_ONCE = { debounceMs: 0 };

/** What holds of the signals that rules read and write, for any kind of form. */
export function itFollowsSignals(formOf: FormKind) {
  let server: ReturnType<typeof fakeServer>;
  beforeEach(() => (server = fakeServer()));

  const asksAbout = (read: () => unknown) => checkAsync('known', (_, context) => server.ask(read(), context), AT_ONCE);

  describe('an async rule whose signal changes before each answer', () => {
    for (const changes of [9, 40]) {
      it(`is judged on the last of ${changes} values, and aborts the other requests`, async () => {
        const country = signal(0);
        const form = formOf({ vat: 'a' }, rules({ vat: asksAbout(country) }));
        await turns();
        for (let next = 1; next <= changes; next++) {
          country.set(next);
          await turns();
        }
        expect(server.asked()).toEqual(Array.from({ length: changes + 1 }, (_, index) => index));
        expect(server.requests.filter((request) => !request.signal.aborted).length).toBe(1);
        for (const request of server.requests) await request.answer(request.value !== changes);
        const action = jasmine.createSpy();
        expect((await form.validation.submit(action)).status).toBe('invalid');
        expect([verdictOf(form), action.calls.count()]).toEqual([['vat:known'], 0]);
      });
    }

    it('is still followed after its answer', async () => {
      const country = signal(0);
      const form = formOf({ vat: 'a' }, rules({ vat: asksAbout(country) }));
      for (let next = 0; next < 9; next++) {
        country.set(next);
        await turns();
      }
      await server.requests[8].answer(true);
      expect(verdictOf(form)).toEqual([]);
      country.set(9);
      await turns();
      expect([verdictOf(form), server.asked().at(-1)]).toEqual(['pending', 9]);
    });

    it('keeps a waiting submit from going by the overtaken answer', async () => {
      const country = signal('DE');
      const form = formOf({ vat: 'a' }, rules({ vat: asksAbout(country) }));
      const result = form.validation.submit(() => 'sent');
      await turns();
      country.set('FR');
      await server.requests[0].answer(true);
      await turns();
      await server.requests[1].answer(false);
      await turns(2, 50);
      expect([(await result).status, server.asked()]).toEqual(['invalid', ['DE', 'FR']]);
    });
  });

  it('asks again for each of many changes that a user makes after an answer', async () => {
    const country = signal(0);
    const form = formOf({ vat: 'a' }, rules({ vat: asksAbout(country) }));
    for (let next = 0; next < 70; next++) {
      country.set(next);
      await turns();
      await server.requests[next].answer(next % 2 === 0);
      await turns(1, 500);
    }
    expect([verdictOf(form), form.validation.errors()[0].cause]).toEqual([['vat:known'], undefined]);
  });

  describe('an async rule that counts its requests in a signal', () => {
    function countingRule(country: () => string, busy = signal(0)) {
      const ask = async (_: unknown, context: AsyncRuleContext) => {
        const asked = country();
        busy.set(busy() + 1);
        try {
          return await server.ask(asked, context);
        } finally {
          busy.set(busy() - 1);
        }
      };
      return checkAsync('known', ask, AT_ONCE);
    }

    it('asks once, and again when another signal that it read changes', async () => {
      const [country, busy] = [signal('DE'), signal(0)];
      const form = formOf({ vat: 'a' }, rules({ vat: countingRule(country, busy) }));
      await turns(4);
      await server.requests[0].answer(true);
      await turns(4);
      expect([verdictOf(form), server.asked(), busy()]).toEqual([[], ['DE'], 0]);
      country.set('FR');
      await turns();
      await server.requests[1].answer(false);
      expect((await form.validation.submit(() => 'sent')).status).toBe('invalid');
      expect([server.asked(), busy()]).toEqual([['DE', 'FR'], 0]);
    });

    it('asks once for each row, though all rows share the count', async () => {
      const form = formOf({ rows: ['a', 'b', 'c'] }, rules({ rows: each(countingRule(() => 'DE')) }));
      await turns(4);
      for (const request of [...server.requests]) await request.answer(true);
      await turns(4);
      expect([verdictOf(form), server.requests.length]).toEqual([[], 3]);
    });

    it('asks once if it reads the count through a computed', async () => {
      const busy = signal(0);
      const next = computed(() => busy() + 1);
      const form = formOf({ vat: 'a' }, rules({ vat: asksAbout(() => (busy.set(next()), 'DE')) }));
      await turns(4);
      await server.requests[0].answer(true);
      expect([verdictOf(form), server.requests.length]).toEqual([[], 1]);
    });
  });

  describe('a sync rule that writes a signal', () => {
    it('runs once for each change, and is followed on what it reads before and after the write', async () => {
      const [runs, low, high] = [signal(0), signal(1), signal(9)];
      const isInside = check('inside', (value: number) => {
        const isHighEnough = value >= low();
        runs.set(runs() + 1);
        return value <= high() && isHighEnough;
      });
      const form = formOf({ qty: 5 }, rules({ qty: isInside }));
      await turns();
      expect([verdictOf(form), runs()]).toEqual([[], 1]);
      high.set(4);
      await turns();
      expect([verdictOf(form), runs()]).toEqual([['qty:inside'], 2]);
      high.set(9);
      low.set(2);
      await turns();
      expect([verdictOf(form), runs()]).toEqual([[], 3]);
      low.set(6);
      await turns();
      expect([verdictOf(form), runs()]).toEqual([['qty:inside'], 4]);
    });

    it('has another rule that reads it run again, though that is listed first', async () => {
      const total = signal(0);
      const adds = check('adds', (value: number) => (total.set(value * 2), true));
      const form = formOf({ paid: 10, qty: 9 }, rules({ paid: max(total), qty: adds }));
      await turns();
      expect(verdictOf(form)).toEqual([]);
      form.set('qty', 1);
      await turns();
      expect(verdictOf(form)).toEqual(['paid:max']);
    });
  });

  it('follows the signals of a bound and a condition, and a signal behind a computed', async () => {
    const [stock, isLimited] = [signal(9), signal(true)];
    const form = formOf({ qty: 5 }, rules({ qty: when(() => isLimited(), max(computed(() => stock() - 1))) }));
    await turns();
    stock.set(5);
    await turns();
    expect(verdictOf(form)).toEqual(['qty:max']);
    isLimited.set(false);
    await turns();
    expect(verdictOf(form)).toEqual([]);
  });

  it('does not ask again for a computed that comes out the same, or for a read in untracked()', async () => {
    const [country, token] = [signal('de'), signal(1)];
    const code = computed(() => country().toUpperCase());
    formOf({ vat: 'a' }, rules({ vat: asksAbout(() => code() + String(untracked(token))) }));
    await turns();
    country.set('De');
    token.set(2);
    await turns();
    expect(server.asked()).toEqual(['DE1']);
  });

  it('does not follow what is read as an observable is subscribed to, and lets that make an effect', async () => {
    const [token, injector] = [signal(1), TestBed.inject(Injector)];
    const sent: number[] = [];
    const request = new Observable<boolean>((subscriber) => {
      effect(() => undefined, { injector });
      sent.push(token());
      subscriber.next(true);
    });
    const form = formOf({ vat: 'a' }, rules({ vat: checkAsync('known', () => request, AT_ONCE) }));
    await turns();
    token.set(2);
    await turns();
    expect([verdictOf(form), sent]).toEqual([[], [1]]);
  });

  it('follows no signal once the binding is destroyed', async () => {
    const country = signal('DE');
    const form = formOf({ vat: 'a' }, rules({ vat: asksAbout(country) }));
    await turns();
    form.validation.destroy();
    country.set('FR');
    await turns();
    expect(server.asked()).toEqual(['DE']);
  });

  it("runs neither change detection nor the application's effects during a submit", async () => {
    const [country, injector] = [signal('DE'), TestBed.inject(Injector)];
    const form = formOf({ vat: 'a' }, rules({ vat: asksAbout(country) }));
    const [onRender, onEffect] = [jasmine.createSpy('render'), jasmine.createSpy('effect')];
    afterEveryRender(onRender, { injector });
    effect(onEffect, { injector });
    const result = form.validation.submit(() => 'sent');
    await settle();
    await server.requests[0].answer(true);
    expect([(await result).status, onRender.calls.count(), onEffect.calls.count()]).toEqual(['submitted', 0, 0]);
  });
}
