import { Injector, effect } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import { required, rules } from 'ngx-rulebook/core';
import { fb } from '../spec-support/forms';
import { fakeApi, slowRule, watch } from '../spec-support/submit/stage';
import { flush, useFakeClock } from '../spec-support/user/clock';

describe('a submit of a group that is inside another binding', () => {
  useFakeClock();

  function nested() {
    const [city, name] = [slowRule(), slowRule()];
    const options = { injector: TestBed.inject(Injector) };
    const form = fb.group({ name: 'Ann', email: '', address: fb.group({ city: 'Bonn' }) });
    const tree = rules({ name: name.rule, email: required(), address: rules({ city: city.rule }) });
    const outer = bindRules(form, tree, options);
    return { form, city, name, outer, inner: bindRules(form.controls.address, [], options) };
  }

  for (const [ok, outcome] of [
    [true, 'submitted'],
    [false, 'invalid'],
  ] as const) {
    it(`is ${outcome} by what the outer rules say of that group alone`, async () => {
      const { form, city, outer, inner } = nested();
      const call = watch(inner.submit(() => undefined));
      await flush();
      expect(call.outcome).toBe('waiting');
      await city.answer(ok);
      expect([call.outcome, outer.submitted(), form.controls.email.touched]).toEqual([outcome, false, false]);
    });
  }

  it('does not ask again what could not be checked outside it', async () => {
    spyOn(console, 'warn');
    const { name, inner } = nested();
    await flush();
    await name.fail();
    watch(inner.submit(() => undefined));
    inner.retry();
    await flush();
    expect(name.asked()).toEqual(['Ann']);
  });

  it('waits beside a step of the outer form that names the group twice', async () => {
    const { city, outer, inner } = nested();
    const calls = [watch(inner.submit(() => undefined)), watch(outer.check('address', 'address.city'))];
    await flush();
    await city.answer(true);
    expect([calls.map(({ outcome }) => outcome), city.asked()]).toEqual([['submitted', true], ['Bonn']]);
  });
});

describe('a submit that follows another at once', () => {
  useFakeClock();

  it('checks the fields that the first one has left locked', async () => {
    const injector = TestBed.inject(Injector);
    const form = fb.group({ name: 'Ann', city: 'Bonn' });
    const city = slowRule();
    const validation = bindRules(form, rules({ name: required(), city: city.rule }), { injector });
    effect(
      () => {
        for (const control of Object.values(form.controls)) control[validation.submitting() ? 'disable' : 'enable']();
      },
      { injector },
    );
    const second = validation
      .submit(() => undefined)
      .then(() => {
        form.setValue({ name: '', city: 'Linz' });
        return validation.submit(() => undefined);
      });
    const call = watch(second);
    await flush();
    await city.answer(true);
    await city.answer(true);
    expect([call.outcome, city.asked()]).toEqual(['invalid', ['Bonn', 'Linz']]);
  });
});

describe('a second submit of a control whose value is an object', () => {
  useFakeClock();

  const CHANGES: Record<string, [count: number, change: (tags: FormControl<string[]>) => void]> = {
    'shares the first result if nothing has changed': [1, () => undefined],
    'is sent if the object was changed in place and written back': [
      2,
      (tags) => {
        tags.value.push('b');
        tags.setValue(tags.value);
      },
    ],
  };
  for (const [what, [count, change]] of Object.entries(CHANGES)) {
    for (const isDirty of [false, true]) {
      it(`${what}, in a ${isDirty ? 'dirty' : 'pristine'} control`, async () => {
        const tags = new FormControl(['a'], { nonNullable: true });
        const validation = bindRules(fb.group({ tags }), []);
        const api = fakeApi();
        if (isDirty) tags.markAsDirty();
        watch(validation.submit(api.save));
        await flush();
        change(tags);
        watch(validation.submit(api.save));
        await api.accept();
        expect(api.sent.length).toBe(count);
      });
    }
  }
});
