import { maxLength, required } from 'ngx-rulebook/core';
import { flush, wait } from '../user/clock';
import { ACCOUNT, type PageKind, open } from './account-page';
import { REQUIRED, slowRule, watch, write } from './stage';

/** What an attempt makes of the page at the press, and of what the user does next. */
export function itStandsForThePress(kind: PageKind) {
  describe('when the form itself calls submit', () => {
    it('is found running by the events that it causes', async () => {
      const { host, validation, api, start, type, enter } = await open(kind, { holdsNote: true });
      await type('#note', 'Typed');
      host.onPress = start;
      host.onValue = () => {
        if (!validation.submitting()) start();
      };
      await enter('#note');
      await api.accept();
      expect(api.sent).toEqual([{ ...ACCOUNT, note: 'Typed' }]);
      expect(validation.submitting()).toBeFalse();
    });

    it('shares its result with a call from such an event', async () => {
      const { host, api, start, type, submit } = await open(kind, { holdsNote: true });
      await type('#note', 'Typed');
      const calls: { outcome: unknown }[] = [];
      host.onValue = () => calls.push(start());
      calls.push(await submit());
      await api.accept();
      expect(api.sent).toEqual([{ ...ACCOUNT, note: 'Typed' }]);
      expect(calls.map(({ outcome }) => outcome)).toEqual(['submitted', 'submitted']);
    });
  });

  for (const lock of ['fields', 'form'] as const) {
    describe(`when submitting() locks the ${lock}`, () => {
      it('is stopped by an empty required field beside a pending one, and then shows it', async () => {
        const vat = slowRule();
        const page = await open(kind, { lock, value: { email: '' }, rules: { email: required(), vat: vat.rule } });
        const call = await page.submit();
        expect(page.find('#email').matches(':disabled, [readonly]')).toBeTrue();
        await vat.answer(true);
        expect([call.outcome, page.api.sent]).toEqual(['invalid', []]);
        expect([page.messages('#email'), page.focused()]).toEqual([[REQUIRED], 'rb-summary']);
      });

      it("is stopped by one of Angular's validators", async () => {
        const vat = slowRule();
        const page = await open(kind, { lock, isGoodNote: () => false, rules: { vat: vat.rule } });
        const call = await page.submit();
        await vat.answer(true);
        expect([call.outcome, page.messages('#note')]).toEqual(['invalid', ['Bad note.']]);
      });

      it('is stopped by an answer that comes under the lock, and focuses its input', async () => {
        const vat = slowRule();
        const page = await open(kind, { lock, hasNoSummary: true, rules: { vat: vat.rule } });
        const call = await page.submit();
        await vat.answer(false);
        await wait(100);
        expect([call.outcome, page.messages('#vat'), page.focused()]).toEqual(['invalid', ['Unknown.'], 'vat']);
      });

      it('sends a good form whole, and asks each rule once', async () => {
        const vat = slowRule();
        const page = await open(kind, { lock, isGoodNote: () => true, rules: { vat: vat.rule } });
        const call = await page.submit();
        await vat.answer(true);
        await page.api.accept();
        expect([call.outcome, page.api.sent, vat.asked()]).toEqual(['submitted', [ACCOUNT], ['DE1']]);
      });

      it('shows a refusal on its field once the lock is lifted', async () => {
        const page = await open(kind, { lock });
        await page.submit();
        await page.api.refuse({ vat: 'Taken.' });
        expect([page.messages('#vat'), page.focused()]).toEqual([['Taken.'], 'rb-summary']);
      });
    });
  }

  it('skips a field that was disabled before the press, under a lock too', async () => {
    const page = await open(kind, { lock: 'fields', isVatOff: true, value: { vat: '' }, rules: { vat: required() } });
    await page.submit();
    expect(page.api.sent).toEqual([{ ...ACCOUNT, vat: '' }]);
  });

  describe('and the text on screen', () => {
    it('checks text that the form is holding back', async () => {
      const page = await open(kind, { holdsNote: true, rules: { note: maxLength(5) } });
      await page.type('#note', 'Too long');
      expect((await page.submit()).outcome).toBe('invalid');
    });

    for (const holdsNote of [false, true]) {
      const field = holdsNote ? 'a field that holds its text back' : 'a field';

      it(`sends the syllable that an input method has open in ${field}`, async () => {
        const page = await open(kind, { holdsNote });
        await page.type('#note', '한');
        await page.compose('#note', '한글');
        await page.submit();
        expect([page.api.sent, page.find('#note').value]).toEqual([[{ ...ACCOUNT, note: '한글' }], '한글']);
      });

      it(`sends what was written without an event in ${field}`, async () => {
        const page = await open(kind, { holdsNote, value: { note: '' }, rules: { note: required() } });
        page.find('#note').value = 'Filled';
        await page.submit();
        expect([page.api.sent, page.messages('#note')]).toEqual([[{ ...ACCOUNT, note: 'Filled' }], []]);
      });
    }

    it('is stopped by a bad password that was written over a good one without an event', async () => {
      const page = await open(kind, { rules: { vat: maxLength(5) } });
      Object.assign(page.find('#vat'), { type: 'password', value: 'DE123456' });
      expect((await page.submit()).outcome).toBe('invalid');
    });

    it('takes up such text for a step, and before a lock', async () => {
      const page = await open(kind, { lock: 'fields', value: { vat: '', note: '' }, rules: { vat: required() } });
      page.find('#vat').value = 'DE2';
      const step = watch(page.validation.check('vat'));
      await flush();
      page.find('#note').value = 'Filled';
      await page.submit();
      expect([step.outcome, page.api.sent]).toEqual([true, [{ ...ACCOUNT, vat: 'DE2', note: 'Filled' }]]);
    });

    it('goes on when the input method then commits that same syllable', async () => {
      const vat = slowRule();
      const page = await open(kind, { rules: { vat: vat.rule } });
      await page.compose('#note', '한글');
      await page.submit();
      write(page.find('#note'), '한글', 'insertCompositionText');
      page.find('#note').dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
      await vat.answer(true);
      expect(page.api.sent).toEqual([{ ...ACCOUNT, note: '한글' }]);
    });

    it('goes on when a password manager then tells of what it had written', async () => {
      const vat = slowRule();
      const page = await open(kind, { value: { note: '' }, rules: { vat: vat.rule } });
      page.find('#note').value = 'Filled';
      await page.submit();
      page.find('#note').dispatchEvent(new Event('input', { bubbles: true }));
      await vat.answer(true);
      expect(page.api.sent).toEqual([{ ...ACCOUNT, note: 'Filled' }]);
    });

    it('ends when the user goes on with the syllable', async () => {
      const page = await open(kind, { rules: { vat: slowRule().rule } });
      await page.compose('#note', '하');
      const call = await page.submit();
      write(page.find('#note'), '한', 'insertCompositionText');
      await flush();
      expect([call.outcome, page.find('#note').value]).toEqual(['edited', '한']);
    });

    for (const [vat, shown] of [
      ['DE1', 'de-1'],
      ['DE8912345678', '****5678'],
      ['12', '12 kg'],
      ['', '+49 '],
      ['', '$0.00'],
    ]) {
      it(`leaves the value "${vat}" alone where a directive shows it as "${shown}"`, async () => {
        const page = await open(kind, { value: { vat } });
        page.find('#vat').value = shown;
        await page.submit();
        expect([page.api.sent, page.dirty()]).toEqual([[{ ...ACCOUNT, vat }], []]);
      });
    }

    it('goes on when a directive trims a field that has lost the focus, and sends what it made', async () => {
      const vat = slowRule();
      const page = await open(kind, { rules: { vat: vat.rule } });
      const note = page.find('#note');
      note.addEventListener('blur', write.bind(null, note, 'One', 'insertText'));
      await page.type('#note', 'One ');
      await page.submit();
      note.dispatchEvent(new FocusEvent('blur'));
      await vat.answer(true);
      expect(page.api.sent).toEqual([{ ...ACCOUNT, note: 'One' }]);
    });

    it('leaves the value alone where the browser shows a date in its own form', async () => {
      const page = await open(kind, { value: { note: '2026-01-02T10:00:00' } });
      Object.assign(page.find('#note'), { type: 'datetime-local', value: '2026-01-02T10:00' });
      await page.submit();
      expect(page.api.sent).toEqual([{ ...ACCOUNT, note: '2026-01-02T10:00:00' }]);
    });

    it('leaves alone a value that is no text', async () => {
      const page = await open(kind, { value: { note: 7 as never } });
      await page.submit();
      expect(page.api.sent).toEqual([{ ...ACCOUNT, note: 7 }]);
    });

    it('sends a value that the application has set and the page has yet to draw', async () => {
      const page = await open(kind);
      page.host.write('vat', 'FR2');
      await page.submit();
      expect(page.api.sent).toEqual([{ ...ACCOUNT, vat: 'FR2' }]);
    });
  });

  describe('while it waits for a rule', () => {
    async function waiting(setup: Parameters<typeof open>[1] = {}) {
      const email = slowRule();
      const page = await open(kind, { ...setup, rules: { email: email.rule, ...setup.rules } });
      return { ...page, email, call: await page.submit() };
    }

    it('sends nothing once the user fills in what was missing', async () => {
      const page = await waiting({ value: { vat: '' }, rules: { vat: required() } });
      await page.type('#vat', 'DE12345');
      await page.email.answer(true);
      expect([page.call.outcome, page.api.sent, page.focused()]).toEqual(['edited', [], 'vat']);
      expect(page.validation.submitting()).toBeFalse();
    });

    it('ends for text that the form is holding back', async () => {
      const page = await waiting({ holdsNote: true });
      await page.type('#note', 'Half a wo');
      expect([page.call.outcome, page.find('#note').value]).toEqual(['edited', 'Half a wo']);
    });

    it('ends for a checkbox of the form, whose text never changes', async () => {
      const page = await waiting();
      page.find('#note').type = 'checkbox';
      await page.click('#note');
      expect(page.call.outcome).toBe('edited');
    });

    it('ends for a value that a click changes', async () => {
      const page = await waiting();
      page.host.onPress = page.host.write.bind(page.host, 'vat', 'FR2');
      await page.click('#button');
      expect(page.call.outcome).toBe('edited');
    });

    it('checks and sends a change that the application makes', async () => {
      const page = await waiting();
      await page.click('#note');
      page.host.write('email', 'bob@example.com');
      await flush();
      await page.email.answer(true);
      expect(page.email.asked()).toEqual([ACCOUNT.email, 'bob@example.com']);
      expect(page.api.sent).toEqual([{ ...ACCOUNT, email: 'bob@example.com' }]);
    });

    it('is stopped by a bad change that the application makes', async () => {
      const page = await waiting({ rules: { vat: required() } });
      page.host.write('vat', '');
      await page.email.answer(true);
      expect(page.call.outcome).toBe('invalid');
    });

    it('goes on while the user types in an input outside the form', async () => {
      const page = await waiting();
      page.find('form').insertAdjacentHTML('afterend', '<input id="search" />');
      await page.type('#search', 'help');
      await page.email.answer(true);
      expect(page.api.sent).toEqual([ACCOUNT]);
    });

    it('ends a step too', async () => {
      const page = await open(kind, { rules: { email: slowRule().rule } });
      const step = watch(page.validation.check('email'));
      await page.type('#email', 'b');
      expect(step.outcome).toBeFalse();
    });

    it('moves the focus to a failure that comes while the user waits', async () => {
      const page = await waiting();
      await page.email.answer(false);
      expect(page.focused()).toBe('rb-summary');
    });

    for (const hasNoSummary of [false, true]) {
      const page = hasNoSummary ? 'with no summary' : 'with a summary';

      it(`leaves the focus with a user who has clicked another field, ${page}`, async () => {
        const { click, email, call, focused, messages } = await waiting({ hasNoSummary });
        await click('#note');
        await email.answer(false);
        expect([call.outcome, focused(), messages('#email')]).toEqual(['invalid', 'note', ['Unknown.']]);
      });

      it(`moves the focus at once to a failure that is already known, ${page}`, async () => {
        const { call, focused } = await waiting({ hasNoSummary, value: { vat: '' }, rules: { vat: required() } });
        expect([call.outcome, focused()]).toEqual(['waiting', hasNoSummary ? 'vat' : 'rb-summary']);
      });
    }
  });

  describe('while the server has it', () => {
    it('leaves the focus with a user who is typing when the refusal comes', async () => {
      const page = await open(kind);
      const call = await page.submit();
      await page.type('#note', 'Half a wo');
      await page.api.refuse({ email: 'Taken.' });
      expect([call.outcome, page.focused(), page.messages('#email')]).toEqual(['rejected', 'note', ['Taken.']]);
    });

    it('gives no focus to a summary that has nothing to say', async () => {
      const page = await open(kind);
      await page.click('#note');
      await page.submit();
      page.host.write('email', 'bob@example.com');
      await page.api.refuse({ email: 'Taken.' });
      expect([page.summary(), page.focused()]).toEqual([[], 'note']);
    });

    it('gives the focus back when the summary runs empty', async () => {
      const page = await open(kind);
      await page.click('#note');
      await page.submit();
      await page.api.refuse({ email: 'Taken.' });
      expect(page.focused()).toBe('rb-summary');
      page.validation.setServerErrors(null);
      await flush();
      expect(page.focused()).toBe('note');
    });
  });
}
