import { Component, signal } from '@angular/core';
import { FormField, form } from '@angular/forms/signals';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import { RulebookModule } from 'ngx-rulebook';
import { required, rules } from 'ngx-rulebook/core';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { draw, watch, write } from '../spec-support/submit/stage';
import { flush, useFakeClock } from '../spec-support/user/clock';

@Component({
  imports: [FormField, MatDatepickerModule, MatInputModule, RulebookModule],
  providers: [provideNativeDateAdapter()],
  template: `
    <rb-summary [for]="validation" />
    <input id="start" matInput [matDatepicker]="start" [formField]="form.start" /><rb-results [for]="form.start" />
    <mat-datepicker #start />
    <input id="end" matInput [matDatepicker]="end" [formField]="form.end" /><rb-results [for]="form.end" />
    <mat-datepicker #end />
  `,
})
class Trip {
  readonly model = signal<{ start: Date | null; end: Date | null }>({ start: new Date(2026, 0, 2), end: null });
  readonly form = form(this.model, (path) => {
    applyRules(path, rules({ start: required() }));
  });
  readonly validation = validationOf(this.form);
}

describe("letters in Material's date picker, on a signal form", () => {
  useFakeClock();

  async function typed(selector: string) {
    const page = await draw(Trip);
    const submit = async () => {
      const call = watch(page.host.validation.submit(() => undefined));
      await flush();
      return call.outcome;
    };
    await page.type(selector, 'soon');
    return { ...page, submit };
  }

  for (const [which, selector] of Object.entries({ 'a required': '#start', 'an optional': '#end' })) {
    it(`block ${which} field, with one message about the date, and stay in the input`, async () => {
      const page = await typed(selector);
      expect([await page.submit(), page.messages(selector)]).toEqual(['invalid', ['Enter a valid date.']]);
      expect([page.summary().length, page.find(selector).value]).toEqual([1, 'soon']);
    });
  }

  it('block when they are pasted over a date, with no key', async () => {
    const page = await typed('#end');
    await page.type('#end', '3/4/2026');
    write(page.find('#end'), 'later', 'insertFromPaste');
    await flush();
    expect(await page.submit()).toBe('invalid');
  });

  for (const text of ['', '3/4/2026']) {
    it(`stop blocking when the user replaces them with "${text}"`, async () => {
      const page = await typed('#end');
      await page.type('#end', text);
      expect(await page.submit()).toBe('submitted');
    });
  }

  it('stop blocking when the application writes a date', async () => {
    const page = await typed('#end');
    await page.click('#start');
    page.host.form.end().value.set(new Date(2026, 2, 4));
    await flush();
    expect(await page.submit()).toBe('submitted');
  });
});
