import { Component, signal } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { FormField } from '@angular/forms/signals';
import { compatForm } from '@angular/forms/signals/compat';
import { RulebookModule } from 'ngx-rulebook';
import { check, min, minLength, required, rules } from 'ngx-rulebook/core';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { listed, nativeRequired } from '../src/spec-support/forms';
import { REQUIRED, draw, fakeApi, slowRule, watch } from '../src/spec-support/submit/stage';
import { flush, useFakeClock } from '../src/spec-support/user/clock';
import { formWith } from './spec-support/forms';

@Component({
  imports: [FormField, RulebookModule],
  template: `
    <rb-summary [for]="validation" />
    <input id="name" [formField]="form.name" /><rb-results [for]="form.name" />
    <input id="city" [formField]="form.city" /><rb-results [for]="form.city" />
  `,
})
class Profile {
  readonly known = slowRule();
  readonly name = new FormControl('', { nonNullable: true });
  readonly address = new FormGroup({
    street: new FormControl('High Street', nativeRequired),
    zip: new FormControl('1'),
  });
  readonly form = compatForm(signal({ name: this.name, city: 'Bonn', address: this.address }), (path) => {
    applyRules(path, rules({ name: [required(), this.known.rule], address: rules({ zip: required() }) }));
  });
  readonly validation = validationOf(this.form);
}

describe('a compatForm', () => {
  useFakeClock();

  async function opened(name?: string) {
    const page = await draw(Profile);
    const { validation, known } = page.host;
    const api = fakeApi();
    const submit = async (markPristine = false) => {
      const call = watch(validation.submit(({ city }) => api.save(city), { markPristine }));
      await flush();
      await known.answer(true);
      return call;
    };
    if (name) await page.type('#name', name);
    return { ...page, validation, api, submit };
  }

  it("is invalid while a control's value fails a rule, and shows that at its input", async () => {
    const page = await opened();
    expect((await page.submit()).outcome).toBe('invalid');
    expect([page.messages('#name'), page.summary().length, page.host.form().invalid()]).toEqual([[REQUIRED], 1, true]);
  });

  it('is sent with a good value, which an async rule has been given', async () => {
    const page = await opened('Ann');
    await page.submit();
    expect([page.api.sent, page.host.known.asked()]).toEqual([['Bonn'], ['Ann']]);
  });

  it('sends once for two calls', async () => {
    const page = await opened('Ann');
    const calls = [await page.submit(), await page.submit()];
    await page.api.accept();
    expect([calls.map(({ outcome }) => outcome), page.api.sent.length]).toEqual([['submitted', 'submitted'], 1]);
  });

  it('takes no click for an edit', async () => {
    const page = await opened('Ann');
    watch(page.validation.submit(({ city }) => page.api.save(city)));
    await page.click('#city');
    await page.host.known.answer(true);
    expect(page.api.sent).toEqual(['Bonn']);
  });

  it("keeps the refusal of a group's control until that one changes", async () => {
    const { host, validation, api, submit } = await opened('Ann');
    await submit();
    await api.refuse({ 'address.zip': 'Unknown.' });
    host.address.patchValue({ street: 'Low Road' });
    expect(listed(validation.errors())).toEqual(['address.zip:server']);
    host.address.patchValue({ zip: '2' });
    expect(validation.errors()).toEqual([]);
  });

  it('follows a value that the application gives to a control or a group', async () => {
    const { host, validation } = await opened('Ann');
    host.name.setValue('');
    host.address.patchValue({ zip: '' });
    expect(listed(validation.errors())).toEqual(['name:required', 'address.zip:required']);
  });

  it('checks a value that a control was given with no event', async () => {
    const page = await opened('Ann');
    page.host.name.setValue('', { emitEvent: false });
    expect((await page.submit()).outcome).toBe('invalid');
  });

  it('skips a disabled control', async () => {
    const page = await opened();
    page.host.name.disable();
    await page.submit();
    expect(page.api.sent.length).toBe(1);
  });

  it("is stopped by a control's own validator", async () => {
    const page = await opened('Ann');
    page.host.address.patchValue({ street: '' });
    expect((await page.submit()).outcome).toBe('invalid');
  });

  it("shows a control's refusal until its value changes", async () => {
    const page = await opened('Ann');
    await page.submit();
    await page.api.refuse({ name: 'Taken.' });
    expect(page.messages('#name')).toEqual(['Taken.']);
    await page.type('#name', 'Bob');
    expect(page.messages('#name')).toEqual([]);
  });

  it('marks a saved control as pristine, and keeps its value', async () => {
    const page = await opened('Ann');
    await page.submit(true);
    await page.api.accept();
    expect([page.host.name.value, page.host.form.name().dirty()]).toEqual(['Ann', false]);
  });

  it('leaves dirty a control that was edited since it was sent', async () => {
    const page = await opened('Ann');
    await page.submit(true);
    await page.type('#name', 'Anna');
    await page.api.accept();
    expect([page.host.name.value, page.host.form.name().dirty()]).toEqual(['Anna', true]);
  });

  it("has its rules typed by the controls' values", () => {
    const { owner } = formWith({}, () => undefined);
    const model = signal({ name: new FormControl('Ann'), address: new FormGroup({ floor: new FormControl(0) }) });
    const form = compatForm(
      model,
      (path) => {
        applyRules(path, rules<{ name: string; address: { floor: number } }>({ address: rules({ floor: min(1) }) }));
      },
      { injector: owner },
    );
    const misuse: Parameters<typeof compatForm<ReturnType<typeof model>>>[1] = (path) => {
      applyRules(path, rules({ name: minLength(2) }));
      // @ts-expect-error: the name's value is text
      applyRules(path, rules<{ name: number }>({ name: min(1) }));
      // @ts-expect-error: a rule never gets the control
      applyRules(path, rules<{ name: FormControl }>({ name: check('dirty', ({ dirty }: FormControl) => dirty) }));
    };
    expect([listed(validationOf(form).errors()), typeof misuse]).toEqual([['address.floor:min'], 'function']);
  });
});
