import { assertValidAsync, checkAsync, rules, toProblemDetails, validateAsync } from 'ngx-rulebook/core';
import { flush } from '../user/clock';
import { type PageKind, type Setup, open } from './account-page';
import { slowRule } from './stage';

const down = rules<{ vat: string }>({ vat: checkAsync('known', () => Promise.reject(new Error('Down.'))) });

/** What an action fails with when the VAT number could not be checked. */
const UNCHECKED_BY: Record<string, () => Promise<unknown>> = {
  'the check before a request': () => assertValidAsync(down, { vat: 'DE1' }).catch((error: unknown) => error),
  'a server': async () => ({ status: 422, error: toProblemDetails(await validateAsync(down, { vat: 'DE1' })) }),
};

/** How long a server's errors last, and what they stop. */
export function itKeepsRefusals(kind: PageKind) {
  async function refused(errors: Record<string, string>, setup?: Setup) {
    const page = await open(kind, setup);
    await page.submit();
    await page.api.refuse(errors);
    return page;
  }

  describe('after a refusal', () => {
    it('does not ask again about the same form', async () => {
      const page = await refused({ vat: 'Taken.' });
      expect([(await page.submit()).outcome, page.api.sent.length]).toEqual(['invalid', 1]);
    });

    it('asks again once another field has changed, and shows the error until the answer', async () => {
      const page = await refused({ vat: 'Taken.' });
      await page.type('#note', 'Other');
      const call = await page.submit();
      expect([page.api.sent.length, page.messages('#vat')]).toEqual([2, ['Taken.']]);
      await page.api.accept();
      expect([call.outcome, page.messages('#vat'), page.validation.isValid()]).toEqual(['submitted', [], true]);
    });

    it('asks again after retry(), which clears nothing', async () => {
      const page = await refused({ vat: 'Taken.' });
      page.validation.retry();
      await flush();
      expect(page.messages('#vat')).toEqual(['Taken.']);
      await page.submit();
      await page.api.refuse({ email: 'Blocked.' });
      expect([page.messages('#vat'), page.messages('#email')]).toEqual([[], ['Blocked.']]);
    });

    it('keeps the error when the next request gets no answer', async () => {
      const page = await refused({ vat: 'Taken.' });
      await page.type('#note', 'Other');
      await page.submit();
      await page.api.fail(new Error('Offline.'));
      expect(page.messages('#vat')).toEqual(['Taken.']);
    });

    it('drops the error for good when its own field is edited', async () => {
      const page = await refused({ vat: 'Taken.' });
      await page.type('#vat', 'DE2');
      await page.type('#vat', 'DE1');
      expect(page.messages('#vat')).toEqual([]);
    });
  });

  for (const [who, errorOf] of Object.entries(UNCHECKED_BY)) {
    describe(`when ${who} could not check a value`, () => {
      async function unchecked(vat?: ReturnType<typeof slowRule>) {
        const page = await open(kind, vat && { rules: { vat: vat.rule } });
        await page.submit();
        await vat?.answer(true);
        await page.api.fail(await errorOf());
        return page;
      }

      it('keeps the message at Retry if the form has no rule to ask, and lets a submit ask', async () => {
        const page = await unchecked();
        const before = page.messages('#vat');
        await page.click('.rb-retry');
        expect([before.length, page.messages('#vat')]).toEqual([1, before]);
        await page.submit();
        expect(page.messages('#vat')).toEqual(before);
        await page.api.accept();
        expect(page.messages('#vat')).toEqual([]);
      });

      it("asks the field's own rule at Retry, and keeps the message until that has answered", async () => {
        const vat = slowRule();
        const page = await unchecked(vat);
        await page.click('.rb-retry');
        expect([vat.asked().length, page.messages('#vat').length]).toEqual([2, 1]);
        await vat.answer(true);
        expect([page.messages('#vat'), page.validation.isValid()]).toEqual([[], true]);
      });

      it('still offers Retry while the service is down', async () => {
        spyOn(console, 'warn');
        spyOn(console, 'error');
        const vat = slowRule();
        const page = await unchecked(vat);
        await page.click('.rb-retry');
        await vat.fail();
        expect([page.messages('#vat').length, page.textsOf('.rb-retry')]).toEqual([1, ['Retry']]);
      });
    });
  }

  describe('when a refusal names no field', () => {
    it('has the console say once what to add to a page with no summary', async () => {
      const warn = spyOn(console, 'warn');
      const page = await refused({ coupon: 'Expired.' }, { hasNoSummary: true });
      await page.submit();
      await page.api.refuse({ coupon: 'Expired.' });
      expect(warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('Add <rb-summary'), [
        { path: ['coupon'], message: 'Expired.' },
      ]);
    });

    it('leaves it to a summary', async () => {
      const warn = spyOn(console, 'warn');
      const page = await refused({ coupon: 'Expired.' });
      expect([page.summary(), page.focused()]).toEqual([['Coupon: Expired.'], 'rb-summary']);
      expect(warn).not.toHaveBeenCalled();
    });
  });
}
