import { minLength, required } from 'ngx-rulebook/core';
import { flush, wait } from '../user/clock';
import { ACCOUNT, type PageKind, open } from './account-page';
import { refusalOf, slowRule, watch } from './stage';

const DRAFT = { tags: ['draft'] };

/** The options of `submit`, and `settled`. */
export function itFollowsItsOptions(kind: PageKind) {
  describe('with quiet', () => {
    it('saves the last text, however slow the server is', async () => {
      const { host, api, start, type } = await open(kind);
      const calls: { value?: unknown }[] = [];
      host.onValue = () => calls.push(start({ quiet: true }));
      await type('#note', 'One');
      await type('#note', 'One, two');
      await api.accept(1);
      await api.accept(2);
      expect(api.sent).toEqual(['One', 'One, two'].map((note) => ({ ...ACCOUNT, note })));
      expect(calls.map(({ value }) => value)).toEqual([1, 2]);
    });

    it('leaves the user alone when another field is invalid', async () => {
      const page = await open(kind, { value: { vat: '' }, rules: { vat: required() } });
      await page.type('#note', 'One');
      const call = await page.submit({ quiet: true });
      expect([call.outcome, page.focused(), page.validation.submitted()]).toEqual(['invalid', 'note', false]);
      expect([page.touched(), page.messages('#vat'), page.summary()]).toEqual([[], [], []]);
    });

    it('sends text that is held back, and does not touch its field', async () => {
      const page = await open(kind, { holdsNote: true });
      await page.type('#note', 'One');
      await page.submit({ quiet: true });
      expect([page.api.sent, page.touched(), page.focused()]).toEqual([[{ ...ACCOUNT, note: 'One' }], [], 'note']);
    });

    it('has no input act as if it were left, at which it might rewrite its text', async () => {
      const page = await open(kind, { holdsNote: true });
      const onBlur = jasmine.createSpy();
      await page.type('#note', '12/2');
      page.find('#note').addEventListener('blur', onBlur);
      await page.submit({ quiet: true, markPristine: true });
      await page.api.accept();
      expect([onBlur.calls.count(), page.find('#note').value, page.dirty()]).toEqual([0, '12/2', []]);
    });

    it('shows a refusal, and neither touches nor focuses its field', async () => {
      const page = await open(kind);
      await page.type('#note', 'One');
      const call = await page.submit({ quiet: true });
      await page.api.refuse({ vat: 'Taken.' });
      expect([call.outcome, page.messages('#vat')]).toEqual(['rejected', ['Taken.']]);
      expect([page.touched(), page.focused()]).toEqual([[], 'note']);
    });

    it('ends at a reset', async () => {
      const page = await open(kind, { rules: { vat: slowRule().rule } });
      await page.type('#note', 'One');
      const call = await page.submit({ quiet: true });
      page.host.reset(ACCOUNT);
      await flush();
      expect(call.outcome).toBe('invalid');
    });
  });

  describe('with tags', () => {
    it('is stopped only by a rule with one of them', async () => {
      const page = await open(kind, { value: { note: '' }, rules: { email: required(DRAFT), note: required() } });
      const first = await page.submit(DRAFT);
      await page.api.accept();
      await page.type('#email', '');
      expect([first.outcome, (await page.submit(DRAFT)).outcome]).toEqual(['submitted', 'invalid']);
    });

    it('does not wait for an async rule without them', async () => {
      const page = await open(kind, { rules: { email: required(DRAFT), vat: slowRule().rule } });
      await page.submit(DRAFT);
      expect([page.api.sent, page.validation.pending()]).toEqual([[ACCOUNT], true]);
    });

    it("awaits a tagged async rule that another rule's failure would hold back", async () => {
      const vat = slowRule(DRAFT);
      const page = await open(kind, { rules: { vat: [minLength(9), vat.rule] } });
      const call = await page.submit(DRAFT);
      expect([call.outcome, vat.asked()]).toEqual(['waiting', ['DE1']]);
      await vat.answer(false);
      expect(call.outcome).toBe('invalid');
    });

    it("is stopped by one of Angular's validators", async () => {
      const page = await open(kind, { isGoodNote: () => false, rules: { email: required(DRAFT) } });
      expect((await page.submit(DRAFT)).outcome).toBe('invalid');
    });

    it("is not stopped by a server's refusal of the same value", async () => {
      const page = await open(kind, { rules: { email: required(DRAFT) } });
      await page.submit();
      await page.api.refuse({ email: 'Taken.' });
      await page.submit(DRAFT);
      expect(page.api.sent.length).toBe(2);
    });

    it('leaves the refusal of the whole when it succeeds', async () => {
      const page = await open(kind, { rules: { email: required({ tags: ['draft'] }) } });
      await page.submit();
      await page.api.refuse({ vat: 'Taken.' });
      await page.submit({ tags: ['draft'] });
      await page.api.accept();
      expect(page.messages('#vat')).toEqual(['Taken.']);
    });

    it('rejects for a tag that no rule has', async () => {
      const page = await open(kind, { rules: { email: required(DRAFT) } });
      const call = await page.submit({ tags: ['draft', 'darft'] });
      expect(call.outcome).toEqual(new Error('submit was given the tag "darft", which no rule of this form has.'));
      expect(page.api.sent).toEqual([]);
      expect([page.validation.submitting(), page.validation.submitted()]).toEqual([false, false]);
    });
  });

  describe('with markPristine', () => {
    async function saving(setup?: Parameters<typeof open>[1], quiet = false) {
      const page = await open(kind, setup);
      await page.type('#email', 'bob@example.com');
      await page.type('#note', 'One');
      await page.submit({ markPristine: true, quiet });
      return page;
    }

    for (const lock of [undefined, 'fields', 'form'] as const) {
      it(`marks what was saved, and keeps it touched and submitted, with ${lock ?? 'nothing'} locked`, async () => {
        const page = await saving({ lock });
        await page.api.accept();
        expect([page.dirty(), page.touched(), page.validation.submitted()]).toEqual([
          [],
          ['email', 'vat', 'note'],
          true,
        ]);
      });
    }

    for (const holdsNote of [false, true]) {
      it(`leaves dirty what was typed since${holdsNote ? ' and is held back' : ''}, with its text`, async () => {
        const page = await saving({ holdsNote }, true);
        await page.type('#note', 'One, two');
        await page.api.accept();
        await wait(100);
        expect([page.dirty(), page.find('#note').value]).toEqual([['note'], 'One, two']);
      });
    }

    it('leaves a syllable that was begun since in its input', async () => {
      const page = await saving({}, true);
      await page.compose('#note', 'One한');
      await page.api.accept();
      expect([page.dirty(), page.find('#note').value]).toEqual([['note'], 'One한']);
    });

    it('marks nothing after a refusal', async () => {
      const page = await saving();
      await page.api.refuse({ vat: 'Taken.' });
      expect(page.dirty()).toEqual(['email', 'note']);
    });

    it('does not pass for a reset with a submit that waits behind it', async () => {
      const page = await saving({}, true);
      const next = await page.submit({ quiet: true, intent: 'other' });
      await page.api.accept();
      await page.api.accept();
      expect([next.outcome, page.dirty()]).toEqual(['submitted', []]);
    });

    it('is off unless it is asked for', async () => {
      const page = await open(kind);
      await page.type('#note', 'One');
      await page.submit();
      await page.api.accept();
      expect(page.dirty()).toEqual(['note']);
    });
  });

  describe('and settled()', () => {
    const settled = (validation: { settled(): Promise<void> }) => watch(validation.settled().then(() => true));

    it('resolves with no wait when nothing is pending, and touches nothing', async () => {
      const page = await open(kind);
      await page.validation.settled();
      expect([page.touched(), page.validation.submitted()]).toEqual([[], false]);
    });

    it('skips the debounce, and resolves with the answer', async () => {
      const vat = slowRule({ debounceMs: 5000 });
      const page = await open(kind, { rules: { vat: vat.rule } });
      await page.type('#vat', 'DE2');
      const call = settled(page.validation);
      await flush();
      expect([call.outcome, vat.asked().at(-1)]).toEqual(['waiting', 'DE2']);
      await vat.answer(false);
      expect([call.outcome, page.validation.errors().length]).toEqual([true, 1]);
    });

    it('waits for every submit, however it ends', async () => {
      const page = await open(kind);
      await page.submit({ intent: 'draft' });
      await page.submit({ intent: 'publish' });
      const call = settled(page.validation);
      await page.api.fail(new Error('Offline.'));
      expect(call.outcome).toBe('waiting');
      await page.api.accept();
      expect(call.outcome).toBeTrue();
    });

    it('resolves when the component is destroyed', async () => {
      const page = await open(kind, { rules: { vat: slowRule().rule } });
      const call = settled(page.validation);
      await flush();
      page.fixture.destroy();
      await flush();
      expect(call.outcome).toBeTrue();
    });
  });

  describe('and setServerErrors with sent', () => {
    const body = refusalOf({ email: 'Taken.', vat: 'Unknown.' });

    it('drops the errors of the fields that differ, and lets a submit ask again', async () => {
      const page = await open(kind);
      await page.type('#email', 'bob@example.com');
      page.validation.setServerErrors(body, { sent: ACCOUNT });
      await flush();
      expect([page.messages('#email'), page.messages('#vat')]).toEqual([[], ['Unknown.']]);
      await page.submit();
      expect(page.api.sent.length).toBe(1);
    });

    it('keeps them all for the same value, and then stops a submit', async () => {
      const page = await open(kind);
      page.validation.setServerErrors(body, { sent: { ...ACCOUNT } });
      const call = await page.submit();
      expect([call.outcome, page.summary().length]).toEqual(['invalid', 2]);
    });

    it('keeps the error of a field that was not sent', async () => {
      const page = await open(kind);
      page.validation.setServerErrors(body, { sent: { email: 'bob@example.com' } });
      await flush();
      expect([page.messages('#email'), page.messages('#vat')]).toEqual([[], ['Unknown.']]);
    });
  });
}
