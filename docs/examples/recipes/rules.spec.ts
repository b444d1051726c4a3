import { TestBed } from '@angular/core/testing';
import { type AbstractControl, FormControl } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import { strict, validate, validateAsync } from 'ngx-rulebook/core';
import { fb, listed, nativeRequired } from '../../../projects/ngx-rulebook/src/spec-support/forms';
import { termsRules } from './checkbox';
import { Profiles, profileRules } from './edit-page';
import { draftRules, productRules } from './model-with-id';
import { tripRules } from './must-differ';
import { contactRules } from './one-of-several';
import { staffRules } from './pattern-on-number';
import { checkoutRules } from './switched-off';

/** Binds a form, and gives a function that edits it and lists its errors, which a server must find in its JSON too. */
function editor<F extends AbstractControl>(form: F, rule: Parameters<typeof bindRules<F>>[1]) {
  const validation = TestBed.runInInjectionContext(() => bindRules(form, rule));
  return async (changes: object) => {
    form.patchValue(changes);
    await validation.submit(() => undefined);
    const body: unknown = JSON.parse(JSON.stringify(form.getRawValue()));
    const onServer = await validateAsync(rule, body, { services: { get: () => TestBed.inject(Profiles) } });
    expect(listed(onServer.errors)).toEqual(listed(validation.errors()));
    return listed(validation.errors());
  };
}

const failed = (rule: Parameters<typeof validate>[0], body: unknown) => listed(validate(rule, body).errors);

describe('the recipes, on a form and on a server', () => {
  it("take a record's own address as free, and another's as taken", async () => {
    const owners = new Map([
      ['own@example.org', 1],
      ['other@example.org', 2],
    ]);
    const profiles = { ownerOf: (address: string) => Promise.resolve(owners.get(address) ?? null) };
    TestBed.configureTestingModule({ providers: [{ provide: Profiles, useValue: profiles }] });
    const edit = editor(fb.group({ id: 0, email: '' }), profileRules);
    expect(await edit({ id: 1, email: 'own@example.org' })).toEqual([]);
    expect(await edit({ email: 'new@example.org' })).toEqual([]);
    expect(await edit({ email: 'other@example.org' })).toEqual(['email:emailFree']);
    expect(await edit({ id: 2 })).toEqual([]);
  });

  it('want one of two fields, and mark neither as required', async () => {
    const form = fb.group({ email: '', phone: '' });
    const edit = editor(form, contactRules);
    expect(await edit({ phone: '  ' })).toEqual(['email:any']);
    expect(Object.values(form.controls).some((control) => control.hasValidator(nativeRequired))).toBeFalse();
    form.controls.phone.setValue('110');
    expect(form.controls.email.errors).toBeNull();
    expect(await edit({ email: 'a@example.org', phone: '' })).toEqual([]);
    expect(await edit({ email: 'a', phone: '110' })).toEqual(['email:email']);
  });

  it('want a field to differ from another, once it is filled', async () => {
    const form = fb.group({ from: '', to: '' });
    const edit = editor(form, tripRules);
    expect(await edit({})).toEqual(['from:required', 'to:required']);
    expect(await edit({ from: 'Bern', to: 'Bern' })).toEqual(['to:notEquals']);
    form.controls.from.setValue('Basel');
    expect(form.valid).toBeTrue();
  });

  it('check a section only while it is switched on, disabled meanwhile or not', async () => {
    const form = fb.group({ wantsInvoice: false, invoice: fb.group({ company: '', vatId: '' }) });
    const edit = editor(form, checkoutRules);
    expect(await edit({})).toEqual([]);
    expect(await edit({ wantsInvoice: true })).toEqual(['invoice.company:required', 'invoice.vatId:required']);
    form.controls.invoice.disable();
    expect(await edit({ wantsInvoice: false })).toEqual([]);
    expect(failed(checkoutRules, { wantsInvoice: false })).toEqual([]);
    expect(failed(checkoutRules, {})).toEqual(['wantsInvoice:required']);
  });

  it('bind a form that lacks the id, and want the id of a stored record', async () => {
    const form = fb.group({ name: '', price: 1 });
    expect(await editor(form, draftRules)({})).toEqual(['name:required']);
    // @ts-expect-error The form has no id.
    bindRules(fb.group({ name: '', price: 1 }), productRules).destroy();
    const stored = { id: crypto.randomUUID(), name: 'Bolt', price: 1 };
    expect(failed(strict(productRules), stored)).toEqual([]);
    expect(failed(productRules, { price: 1 })).toEqual(['name:required', 'id:required']);
    expect(failed(strict(draftRules), stored)).toEqual(['id:unknownField']);
  });

  it("match a number's digits, and pass an empty input", async () => {
    const edit = editor(fb.group({ badge: new FormControl<number | null>(null) }), staffRules);
    expect(await edit({})).toEqual([]);
    expect(await edit({ badge: 4711 })).toEqual([]);
    for (const badge of [0, 5711, 47110, 4711.5]) expect(await edit({ badge })).toEqual(['badge:pattern']);
  });

  it('want a checkbox ticked', async () => {
    const edit = editor(fb.group({ accepts: false }), termsRules);
    expect(await edit({})).toEqual(['accepts:isTrue']);
    expect(await edit({ accepts: true })).toEqual([]);
    for (const body of [{}, { accepts: 'false' }]) expect(failed(termsRules, body)).toEqual(['accepts:isTrue']);
  });
});
