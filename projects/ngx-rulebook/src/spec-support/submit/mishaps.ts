import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { required } from 'ngx-rulebook/core';
import { throwError } from 'rxjs';
import { flush, wait } from '../user/clock';
import { ACCOUNT, type PageKind, open } from './account-page';
import { refusalOf, slowRule, watch } from './stage';

const BUG = new Error('A bug.');

function throwBug(): never {
  throw BUG;
}

/** Code of the application's that throws, and a component that goes. */
export function itAlwaysSettles(kind: PageKind) {
  describe('when the application fails', () => {
    const actions = { throws: throwBug, rejects: () => Promise.reject(BUG), errors: () => throwError(() => BUG) };
    for (const [how, action] of Object.entries(actions)) {
      it(`rejects if the action ${how}, lifts the lock and keeps the text`, async () => {
        const page = await open(kind, { lock: 'fields' });
        await page.type('#note', 'Typed');
        const call = watch(page.validation.submit(action));
        await flush();
        expect([call.outcome, page.validation.submitting()]).toEqual([BUG, false]);
        expect([page.find('#note').value, page.find('#note').disabled]).toEqual(['Typed', false]);
      });
    }

    it("rejects with the server's error if a reader throws", async () => {
      spyOn(console, 'warn');
      const page = await open(kind, { options: { serverErrors: throwBug } });
      const call = await page.submit();
      await page.api.refuse({ vat: 'Taken.' });
      expect([call.outcome, page.validation.submitting()]).toEqual([refusalOf({ vat: 'Taken.' }), false]);
    });

    for (const [how, reveal] of Object.entries({ throws: throwBug, rejects: actions.rejects })) {
      it(`is invalid if reveal ${how}, and reports that`, async () => {
        const setup = { value: { vat: '' }, rules: { vat: required() }, options: { reveal }, hasNoSummary: true };
        const page = await open(kind, setup);
        const report = spyOn(TestBed.inject(ErrorHandler), 'handleError');
        page.host.isVatHidden.set(true);
        await flush();
        const call = await page.submit();
        expect([call.outcome, page.validation.submitting()]).toEqual(['invalid', false]);
        expect(report).toHaveBeenCalledOnceWith(BUG);
        page.host.isVatHidden.set(false);
        await wait(100);
        expect(page.focused()).toBe('vat');
      });
    }
  });

  describe('when its component is destroyed', () => {
    it('is invalid if it was still checking, as is a step', async () => {
      const vat = slowRule();
      const page = await open(kind, { rules: { vat: vat.rule } });
      const calls = [await page.submit(), watch(page.validation.check('vat'))];
      page.fixture.destroy();
      await vat.answer(true);
      expect(calls.map(({ outcome }) => outcome)).toEqual(['invalid', false]);
      expect([page.api.sent, page.validation.submitting()]).toEqual([[], false]);
    });

    for (const [outcome, answer] of [
      ['submitted', 'accept'],
      ['rejected', 'refuse'],
    ] as const) {
      it(`is still ${outcome} if it was sent, and sends none that waited`, async () => {
        const page = await open(kind, { lock: 'fields' });
        const calls = [await page.submit({ markPristine: true }), await page.submit({ intent: 'next' })];
        page.fixture.destroy();
        expect(page.validation.submitting()).toBeFalse();
        await page.api[answer]({ vat: 'Taken.' });
        await wait(100);
        expect([calls.map((call) => call.outcome), page.api.sent]).toEqual([[outcome, 'invalid'], [ACCOUNT]]);
      });
    }

    it('gives the result of an action that has destroyed it', async () => {
      const page = await open(kind);
      const call = watch(page.validation.submit(page.fixture.destroy.bind(page.fixture)));
      await flush();
      expect([call.outcome, page.validation.submitting()]).toEqual(['submitted', false]);
    });
  });
}
