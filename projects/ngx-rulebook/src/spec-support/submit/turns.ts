import { required } from 'ngx-rulebook/core';
import { flush, wait } from '../user/clock';
import { ACCOUNT, type PageKind, open } from './account-page';
import { slowRule, watch } from './stage';

/** What becomes of calls that overlap. */
export function itTakesTurns(kind: PageKind) {
  describe('beside another', () => {
    it('sends once for a double click, and gives both calls the answer', async () => {
      const { host, api, start, click } = await open(kind);
      const calls: ReturnType<typeof start>[] = [];
      host.onPress = () => calls.push(start());
      await click('#button');
      await click('#button');
      await api.accept(7);
      expect(api.sent).toEqual([ACCOUNT]);
      expect(calls).toEqual([0, 1].map(() => ({ outcome: 'submitted', value: 7 })));
    });

    it('still moves the focus after a double click', async () => {
      const { host, api, start, click, focused } = await open(kind);
      host.onPress = start;
      await click('#button');
      await click('#button');
      await api.refuse({ vat: 'Taken.' });
      expect(focused()).toBe('rb-summary');
    });

    it('has two steps wait for one answer, and does no work meanwhile', async () => {
      const vat = slowRule();
      const { host, validation, click } = await open(kind, { rules: { vat: vat.rule } });
      const steps: { outcome: unknown }[] = [];
      host.onPress = () => steps.push(watch(validation.check('vat')));
      await click('#button');
      await click('#button');
      await wait(1000);
      expect(steps.map(({ outcome }) => outcome)).toEqual(['waiting', 'waiting']);
      await vat.answer(true);
      expect([steps.map(({ outcome }) => outcome), vat.asked()]).toEqual([[true, true], ['DE1']]);
    });

    it('lets a step pass while a submit waits for another field', async () => {
      const page = await open(kind, { rules: { vat: slowRule().rule } });
      const call = await page.submit();
      const step = watch(page.validation.check('email'));
      await flush();
      expect([call.outcome, step.outcome]).toEqual(['waiting', true]);
    });

    it('sends a newer value afterwards, and of several that wait only the last', async () => {
      const { api, submit, type, validation } = await open(kind);
      const calls = [await submit()];
      for (const note of ['a', 'ab']) {
        await type('#note', note);
        calls.push(await submit());
      }
      expect(api.sent).toEqual([ACCOUNT]);
      await api.accept(1);
      expect(validation.submitting()).toBeTrue();
      await api.accept(2);
      expect(api.sent).toEqual([ACCOUNT, { ...ACCOUNT, note: 'ab' }]);
      expect(calls.map(({ outcome }) => outcome)).toEqual(['submitted', 'edited', 'submitted']);
      expect(validation.submitting()).toBeFalse();
    });

    it('runs the action of the last that waits, and gives the others its result', async () => {
      const { host, api, submit, validation } = await open(kind);
      await submit();
      const calls = ['a', 'b'].map((note) => {
        host.write('note', note);
        return watch(validation.submit(() => note));
      });
      await api.accept();
      expect(calls.map(({ value }) => value)).toEqual(['b', 'b']);
    });

    for (const options of [{ intent: 'publish' }, { quiet: true }, { markPristine: true }, { tags: ['draft'] }]) {
      it(`has its own action and result if it differs in ${Object.keys(options)[0]}`, async () => {
        const { api, submit, validation } = await open(kind, { rules: { vat: required({ tags: ['draft'] }) } });
        const first = await submit();
        const second = watch(validation.submit(() => 'second', options));
        await flush();
        expect(second.outcome).toBe('waiting');
        await api.accept('first');
        expect([first.value, second.value]).toEqual(['first', 'second']);
      });
    }

    it('shares the result of the same intent and tags, in any order', async () => {
      const { api, submit } = await open(kind, { rules: { vat: required({ tags: ['a', 'b'] }) } });
      await submit({ intent: 'draft', tags: ['a', 'b'] });
      const second = await submit({ intent: 'draft', tags: ['b', 'a'], quiet: false });
      await api.accept(7);
      expect([second.value, api.sent.length]).toEqual([7, 1]);
    });

    it('has the last word after a press of another button in between', async () => {
      const page = await open(kind);
      const calls = [];
      for (const intent of ['draft', 'publish', 'draft']) calls.push(await page.submit({ intent }));
      for (const answer of [1, 2, 3]) await page.api.accept(answer);
      expect(calls.map(({ value }) => value)).toEqual([1, 2, 3]);
    });

    it('sends once for a double click with an autosave in between', async () => {
      const page = await open(kind);
      const calls = [];
      for (const quiet of [false, true, false]) calls.push(await page.submit({ quiet }));
      for (const answer of [1, 2]) await page.api.accept(answer);
      expect(calls.map(({ value }) => value)).toEqual([1, 2, 1]);
    });

    it('is not stopped by the refusal of another intent', async () => {
      const page = await open(kind);
      await page.submit({ intent: 'draft' });
      await page.api.refuse({ vat: 'Taken.' });
      expect((await page.submit({ intent: 'draft' })).outcome).toBe('invalid');
      await page.submit({ intent: 'publish' });
      expect(page.api.sent.length).toBe(2);
    });

    it('runs after one that has failed', async () => {
      const { api, submit } = await open(kind);
      const error = new Error('Offline.');
      const calls = [await submit({ intent: 'draft' }), await submit({ intent: 'publish' })];
      await api.fail(error);
      await api.accept();
      expect(calls.map(({ outcome }) => outcome)).toEqual([error, 'submitted']);
    });

    it('has its own result after a reset in the same task', async () => {
      const vat = slowRule();
      const { host, api, submit } = await open(kind, { rules: { vat: vat.rule } });
      const first = await submit();
      host.reset(ACCOUNT);
      const second = await submit();
      await vat.answer(true);
      await api.accept();
      expect([first.outcome, second.outcome, api.sent]).toEqual(['invalid', 'submitted', [ACCOUNT]]);
    });

    it('sends again after a reset during a request, whose refusal does not show', async () => {
      const { host, api, submit, messages } = await open(kind);
      const first = await submit();
      host.reset(ACCOUNT);
      const second = await submit();
      await api.refuse({ vat: 'Taken.' });
      expect(messages('#vat')).toEqual([]);
      await api.accept();
      expect([first.outcome, second.outcome, api.sent.length]).toEqual(['rejected', 'submitted', 2]);
    });
  });
}
