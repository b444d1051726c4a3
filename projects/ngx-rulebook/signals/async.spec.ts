import { resource, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as ng from '@angular/forms/signals';
import * as r from 'ngx-rulebook/core';
import { applyRules } from 'ngx-rulebook/signals';
import { listed } from '../src/spec-support/forms';
import { elapse, fakeServer, settle, useFakeTime } from '../src/spec-support/time';
import { formWith, kinds, ruled } from './spec-support/forms';

describe('async rules on a signal form', () => {
  useFakeTime();
  let server: ReturnType<typeof fakeServer>;
  let isFree: r.Rule;
  beforeEach(() => {
    server = fakeServer();
    isFree = r.checkAsync('free', server.ask);
  });

  /** Lets Angular's effects run, and then the debounce. */
  async function pause() {
    TestBed.tick();
    await elapse(250);
  }

  it('makes one request for five keys, keeps only that field pending, and leaves the other errors', async () => {
    const { form } = ruled(
      { user: '', city: '', email: '' },
      r.rules({ user: r.optional(isFree), email: r.required() }),
    );
    for (const field of [form.user, form.city]) {
      for (const text of ['a', 'ab', 'abc', 'abcd', 'abcde']) {
        field().value.set(text);
        expect([form.user, form.city, form.email].map((each) => each().pending())).toEqual([true, false, false]);
        expect(kinds(form.email)).toEqual(['required']);
        await elapse(100);
      }
    }
    expect(server.asked()).toEqual(['abcde']);
    await server.requests[0].answer(false);
    expect([kinds(form.user), form().pending()]).toEqual([['free'], false]);
  });

  it('aborts a request whose value has been replaced, though nobody reads the form', async () => {
    const { form } = formWith({ user: 'a' }, (path) => {
      applyRules(path, r.rules({ user: isFree }));
    });
    await pause();
    form.user().value.set('b');
    await pause();
    expect(server.requests.map(({ value, signal }) => [value, signal.aborted])).toEqual([
      ['a', true],
      ['b', false],
    ]);
  });

  it('asks again when a signal that the rule read has changed', async () => {
    const tenant = signal('x');
    ruled({ user: 'a' }, r.rules({ user: r.checkAsync('free', (_, context) => server.ask(tenant(), context)) }));
    await pause();
    await server.requests[0].answer(true);
    tenant.set('y');
    await pause();
    expect(server.asked()).toEqual(['x', 'y']);
  });

  it('makes no request for a skipped field, even with no debounce and before any effect has run', async () => {
    const atOnce = r.checkAsync('free', server.ask, { debounceMs: 0 });
    const { form } = ruled({ a: 'a', b: 'b', c: 'c', d: 'd' }, r.eachValue(atOnce), (path) => {
      ng.disabled(path.a);
      ng.hidden(path.b, () => true);
      ng.readonly(path.c);
    });
    expect(form.d().pending()).toBeTrue();
    await settle();
    expect(server.asked()).toEqual(['d']);
  });

  it('keeps the answers of rows that move or are edited, and aborts that of one that is removed', async () => {
    const rows = ['a', 'b', 'c'].map((sku) => ({ sku, note: '' }));
    const { form, validation } = ruled({ rows }, r.rules({ rows: r.each(r.rules({ sku: isFree })) }));
    await pause();
    await server.requests[0].answer(false);
    await server.requests[1].answer(true);
    form.rows[0].note().value.set('edited');
    form.rows().value.update(([a, b]) => [b, a]);
    await pause();
    expect([listed(validation.errors()), kinds(form.rows[1].sku)]).toEqual([['rows.1.sku:free'], ['free']]);
    expect(server.requests.map(({ signal }) => signal.aborted)).toEqual([false, false, true]);
  });

  it('ends the request of a row with rules of its own, when that is removed', async () => {
    const { form } = formWith([{ sku: 'a' }], (path) => {
      ng.applyEach(path, (row) => {
        applyRules(row, r.rules({ sku: isFree }));
      });
    });
    expect(form[0].sku().pending()).toBeTrue();
    await pause();
    form().value.set([]);
    await pause();
    expect([server.requests[0].signal.aborted, form().valid()]).toEqual([true, true]);
  });

  it('blocks when a check cannot be made, until a retry gets an answer', async () => {
    spyOn(console, 'warn');
    const { form, validation } = ruled({ user: 'a' }, r.rules({ user: isFree }));
    await pause();
    await elapse(10_000);
    expect([kinds(form.user), form().pending()]).toEqual([['free'], false]);
    validation.retry();
    await settle();
    await server.requests[1].answer(true);
    expect(form().valid()).toBeTrue();
  });

  describe('when its owner is destroyed', () => {
    it('aborts its requests, ends a waiting submit, and does not count as valid', async () => {
      const { form, owner, validation } = ruled({ user: 'a' }, r.rules({ user: isFree }));
      const submitted = validation.submit(fail);
      await settle();
      owner.destroy();
      expect([server.requests[0].signal.aborted, await submitted]).toEqual([true, { status: 'invalid' }]);
      expect([form().pending(), kinds(form)]).toEqual([false, ['unchecked']]);
    });

    it('keeps its last verdict for the last value alone', () => {
      const { form, owner } = ruled({ a: 'x' }, r.rules({ a: r.required() }));
      TestBed.tick();
      owner.destroy();
      expect(form().valid()).toBeTrue();
      form.a().value.set('');
      expect(form().valid()).toBeFalse();
    });

    it('starts nothing if the form is first read afterwards', async () => {
      const { form, owner } = formWith({ user: 'a' }, (path) => {
        applyRules(path, r.rules({ user: isFree }));
      });
      owner.destroy();
      expect(form().valid()).toBeFalse();
      await pause();
      expect(server.asked()).toEqual([]);
    });
  });

  describe('and a submit', () => {
    it('is invalid while a rule is pending and a required field is empty, by either submit', async () => {
      const { form, validation } = ruled({ user: 'a', email: '' }, r.rules({ user: isFree, email: r.required() }));
      const action = jasmine.createSpy().and.resolveTo();
      await ng.submit(form, action);
      const submitted = validation.submit(action);
      await settle();
      await server.requests[0].answer(true);
      expect([await submitted, action.calls.count()]).toEqual([{ status: 'invalid' }, 0]);
    });

    it('skips the debounce, and waits for the answer', async () => {
      const { validation } = ruled({ user: 'a' }, r.rules({ user: isFree }));
      const submitted = validation.submit(({ user }) => user);
      await settle();
      expect([validation.submitting(), validation.pending()]).toEqual([true, true]);
      await server.requests[0].answer(true);
      expect([await submitted, validation.submitting()]).toEqual([{ status: 'submitted', value: 'a' }, false]);
    });

    it('waits for the rules of a part', async () => {
      const { validation } = ruled({ part: { user: 'a' } }, [], (path) => {
        applyRules(path.part, r.rules({ user: isFree }));
      });
      const submitted = validation.submit(fail);
      await settle();
      await server.requests[0].answer(false);
      await elapse(20);
      expect(await submitted).toEqual({ status: 'invalid' });
    });

    it("is held back by Angular's own submit under ignoreValidators: 'none', and warned of without", async () => {
      const warn = spyOn(console, 'warn');
      const { form } = ruled({ user: 'a' }, r.rules({ user: isFree }));
      const action = jasmine.createSpy().and.returnValue(new Promise(() => undefined));
      await ng.submit(form, { action, ignoreValidators: 'none' });
      expect(action).not.toHaveBeenCalled();
      void ng.submit(form, action);
      await pause();
      expect(warn.calls.allArgs()).toEqual([[jasmine.stringMatching(/submit\(\) is running its action/)]]);
    });

    for (const isLocking of [false, true]) {
      it(`never passes over an async validator of Angular's, in a form that ${isLocking ? 'locks' : 'stays open'}`, async () => {
        const made = ruled({ inner: { user: 'a' } }, [], (path) => {
          ng.disabled(path, (): boolean => isLocking && made.validation.submitting());
          ng.validateAsync(path.inner.user, {
            params: ({ value }) => value(),
            factory: (params) => resource({ params, loader: ({ abortSignal: signal }) => server.ask('', { signal }) }),
            onSuccess: (ok) => (ok ? undefined : { kind: 'taken' }),
            onError: () => undefined,
          });
        });
        const submitted = made.validation.submit(fail);
        await pause();
        await server.requests.at(0)?.answer(false);
        await pause();
        expect(await submitted).toEqual({ status: 'invalid' });
      });
    }

    it('waits for its own rules in a form that locks', async () => {
      const made = ruled({ user: 'a' }, r.rules({ user: isFree }), (path) => {
        ng.disabled(path, (): boolean => made.validation.submitting());
      });
      const submitted = made.validation.submit(() => 'sent');
      await pause();
      await server.requests[0].answer(true);
      expect([await submitted, server.asked()]).toEqual([{ status: 'submitted', value: 'sent' }, ['a']]);
    });

    it('is cancelled by a reset', async () => {
      const { form, validation } = ruled({ user: 'a' }, r.rules({ user: isFree }));
      const submitted = validation.submit(fail);
      await settle();
      form().reset();
      TestBed.tick();
      expect([await submitted, validation.submitted()]).toEqual([{ status: 'invalid' }, false]);
    });
  });
});
