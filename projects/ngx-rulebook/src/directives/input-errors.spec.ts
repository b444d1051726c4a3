import { Component, type Provider, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatTimepickerModule } from '@angular/material/timepicker';
import { RulebookModule, bindRules, provideRulebook } from 'ngx-rulebook';
import { required, rules } from 'ngx-rulebook/core';
import { fb } from '../spec-support/forms';
import { describeInBothModes, render } from '../spec-support/page';

@Component({
  imports: [ReactiveFormsModule, RulebookModule, MatDatepickerModule, MatTimepickerModule],
  providers: [provideNativeDateAdapter()],
  template: `
    <form [formGroup]="form">
      <input
        id="day"
        formControlName="day"
        [matDatepicker]="days"
        [min]="first"
        [max]="last"
        [matDatepickerFilter]="isOpen"
      />
      <mat-datepicker #days /> <rb-results for="day" />
      <input
        id="time"
        formControlName="time"
        [matTimepicker]="times"
        matTimepickerMin="09:00"
        matTimepickerMax="17:30"
      />
      <mat-timepicker #times /> <rb-results for="time" /> <input id="city" formControlName="city" />
      <rb-results for="city" />
    </form>
  `,
})
class Pickers {
  readonly first = new Date(2026, 2, 1);
  readonly last = new Date(2026, 2, 31);
  readonly isOpen = (day: Date | null) => day?.getDate() !== 15;
  readonly form = fb.group({ day: null, time: null, city: new FormControl<{ id: string } | null>(null) });
  readonly validation = bindRules(
    this.form,
    rules({ day: required(), time: required(), city: rules({ id: required() }) }),
  );
}

async function open(...providers: Provider[]) {
  TestBed.configureTestingModule({ providers });
  const page = await render(Pickers);
  page.host.form.markAllAsTouched();
  const read = async (name: string) => (await page.messages(name)).map((text) => text.replace(/\s/g, ' '));
  return { ...page, read };
}

describe('the errors of inputs', () => {
  for (const [name, text, message] of [
    ['day', 'junk', 'Enter a valid date.'],
    ['day', '2/1/2026', 'Enter a date on or after Mar 1, 2026.'],
    ['day', '4/1/2026', 'Enter a date on or before Mar 31, 2026.'],
    ['day', '3/15/2026', 'Choose another date.'],
    ['time', 'junk', 'Enter a valid time.'],
    ['time', '8:00 AM', 'Enter 9:00 AM or later.'],
    ['time', '6:00 PM', 'Enter 5:30 PM or earlier.'],
    ['city', 'Ber', 'Choose one of the options.'],
  ]) {
    it(`give one message for "${text}" as a ${name}`, async () => {
      const { press, read } = await open();
      await press(`#${name}`, text);
      expect(await read(name)).toEqual([message]);
    });
  }

  it("take the application's words under the error's key first, and then under the text's name", async () => {
    const messages = { minDate: 'Ab {minDate}.', maxDate: 'Bis {maxDate}.', matDatepickerMax: 'Zu spät.' };
    const { type, read } = await open(provideRulebook({ messages, locale: 'de' }));
    await type('#day', '2/1/2026');
    expect(await read('day')).toEqual(['Ab 01.03.2026.']);
    await type('#day', '4/1/2026');
    expect(await read('day')).toEqual(['Zu spät.']);
  });

  // The suite of the installed package has the kits that give these.
  for (const [errors, message] of [
    [{ ngbDate: { invalid: 'junk' } }, 'Enter a valid date.'],
    [
      { ngbDate: { maxDate: { maxDate: { year: 2026, month: 3, day: 31 } } } },
      'Enter a date on or before Mar 31, 2026.',
    ],
    [{ mask: { requiredMask: '000-000' } }, 'Use the format 000-000.'],
    [{ mask: true }, 'This value is not valid.'],
    [{ matDatepickerParse: { message: 'Own words.' } }, 'Own words.'],
    [{ pending: true }, 'This value is not valid.'],
  ] as const) {
    it(`word ${JSON.stringify(errors)}`, async () => {
      const { host, read } = await open();
      host.form.controls.city.setValue({ id: 'bern' });
      host.form.controls.city.setErrors(errors);
      expect(await read('city')).toEqual([message]);
    });
  }
});

@Component({
  imports: [ReactiveFormsModule, RulebookModule],
  template: `
    <form [formGroup]="form">
      @if (hasAge()) {
        <input id="age" type="number" formControlName="age" />
      }
      <rb-results for="age" />
      <input id="size" type="number" formControlName="size" /> <rb-results for="size" />
    </form>
  `,
})
class Numbers {
  readonly hasAge = signal(true);
  readonly form = fb.group({ age: new FormControl<number | null>(null), size: new FormControl<number | null>(1) });
  readonly validation = bindRules(this.form, rules({ size: required() }));
}

describeInBothModes('text that a number input cannot read', () => {
  it('blocks an optional field with a message, until it is mended', async () => {
    const { host, press, messages } = await render(Numbers);
    const submit = () => host.validation.submit(({ age }) => age);
    await press('#age', '1e');
    expect([await submit(), await messages('age')]).toEqual([{ status: 'invalid' }, ['Enter a number.']]);
    await press('#age', '2');
    expect([await submit(), await messages('age')]).toEqual([{ status: 'submitted', value: 100 }, []]);
  });

  it('is not also called missing', async () => {
    const { press, blur, messages } = await render(Numbers);
    await press('#size', 'e');
    await blur('#size');
    expect(await messages('size')).toEqual(['Enter a number.']);
  });

  it('stops blocking when the form is reset, and blocks again when it is typed again', async () => {
    const { host, press } = await render(Numbers);
    await press('#age', '1e');
    host.form.reset({ size: 1 });
    expect(host.form.valid).toBeTrue();
    await press('#age', '-');
    expect(host.form.valid).toBeFalse();
  });

  it('stops blocking when its input goes', async () => {
    const { host, press, stable } = await render(Numbers);
    await press('#age', '1e');
    host.hasAge.set(false);
    await stable();
    expect(host.form.valid).toBeTrue();
  });
});
