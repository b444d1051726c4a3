import { Component, signal } from '@angular/core';
import * as ng from '@angular/forms/signals';
import { RulebookModule } from 'ngx-rulebook';
import { required, rules } from 'ngx-rulebook/core';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { draw, watch } from '../src/spec-support/submit/stage';
import { flush, useFakeClock } from '../src/spec-support/user/clock';

const FIRST = { optional: '', byRule: '', byAngular: '', time: '', count: null as number | null };
const FILLED = { ...FIRST, byRule: '2026-01-02', byAngular: '2026-01-02' };

@Component({
  imports: [ng.FormField, RulebookModule],
  template: `
    <rb-summary [for]="validation" />
    @if (isDrawn()) {
      <input id="optional" type="date" [formField]="form.optional" /><rb-results [for]="form.optional" />
    }
    <input id="byRule" type="date" [formField]="form.byRule" /><rb-results [for]="form.byRule" />
    <input id="byAngular" type="date" [formField]="form.byAngular" /><rb-results [for]="form.byAngular" />
    <input id="time" type="time" [formField]="form.time" /><rb-results [for]="form.time" />
    <input id="count" type="number" [formField]="form.count" /><rb-results [for]="form.count" />
  `,
})
class Booking {
  readonly isDrawn = signal(true);
  readonly isOff = signal(false);
  readonly model = signal(FILLED);
  readonly form = ng.form(this.model, (path) => {
    applyRules(path, rules({ byRule: required() }));
    ng.required(path.byAngular);
    ng.disabled(path.optional, () => this.isOff());
  });
  readonly validation = validationOf(this.form);
}

describe("text that a signal form's native input cannot read", () => {
  useFakeClock();

  async function opened() {
    const page = await draw(Booking);
    const submit = async () => {
      const call = watch(page.host.validation.submit((booking) => booking));
      await flush();
      return call;
    };
    /** No script can type in a date input. The browser calls it empty and bad, and sends no `input` if it was empty. */
    const typeHalf = async (selector: string) => {
      const input = page.find(selector);
      const hadValue = !!input.value;
      const native = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
      let badInput = true;
      await page.click(selector);
      input.value = '';
      Object.defineProperties(input, {
        validity: { get: () => ({ badInput }) },
        value: {
          get: (): unknown => native?.get?.call(input),
          set(text: string) {
            badInput = false;
            native?.set?.call(input, text);
          },
        },
      });
      if (hadValue) input.dispatchEvent(new Event('input', { bubbles: true }));
      input.dispatchEvent(new KeyboardEvent('keyup', { bubbles: true }));
      await flush();
    };
    return { ...page, submit, typeHalf };
  }

  for (const [id, message] of [
    ['optional', 'Enter a valid date.'],
    ['byRule', 'Enter a valid date.'],
    ['byAngular', 'Enter a valid date.'],
    ['time', 'Enter a valid time.'],
  ]) {
    it(`blocks with one message about itself, in the field ${id}`, async () => {
      const page = await opened();
      await page.typeHalf(`#${id}`);
      const call = await page.submit();
      expect([call.outcome, page.messages(`#${id}`), page.summary().length]).toEqual(['invalid', [message], 1]);
      expect([page.host.validation.isValid(), page.host.form().valid()]).toEqual([false, false]);
    });
  }

  it('is not called missing in a required field that was empty', async () => {
    const page = await opened();
    page.host.model.set(FIRST);
    await flush();
    await page.typeHalf('#byRule');
    await page.typeHalf('#byAngular');
    await page.submit();
    expect([...page.messages('#byRule'), ...page.messages('#byAngular')]).toEqual(Array(2).fill('Enter a valid date.'));
  });

  it('blocks with one message in a number input', async () => {
    const page = await opened();
    await page.press('#count', '1e');
    expect([(await page.submit()).outcome, page.messages('#count')]).toEqual(['invalid', ['Enter a number.']]);
  });

  const ENDS: Record<string, (page: Awaited<ReturnType<typeof opened>>) => unknown> = {
    'the user completes it': ({ type }) => type('#optional', '2026-03-04'),
    'the user clears it': ({ type }) => type('#optional', ''),
    'the application writes a date': ({ host }) => {
      host.form.optional().value.set('2026-03-04');
    },
    'its input leaves the page': ({ host }) => {
      host.isDrawn.set(false);
    },
    'its field is disabled': ({ host }) => {
      host.isOff.set(true);
    },
  };
  for (const [when, end] of Object.entries(ENDS)) {
    it(`stops blocking when ${when}`, async () => {
      const page = await opened();
      await page.typeHalf('#optional');
      await page.submit();
      await end(page);
      await flush();
      expect([(await page.submit()).outcome, page.summary()]).toEqual(['submitted', []]);
    });
  }

  it('is no bar to a date or a number that was written without an event', async () => {
    const page = await opened();
    page.find('#optional').value = '2026-03-04';
    page.find('#count').value = '3';
    expect((await page.submit()).value).toEqual({ ...FILLED, optional: '2026-03-04', count: 3 });
  });
});
