import { Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { bindRules } from 'ngx-rulebook';
import {
  type AsyncRuleOptions,
  check,
  checkAsync,
  each,
  lookupAsync,
  required,
  rules,
  sameAs,
} from 'ngx-rulebook/core';
import { Subject } from 'rxjs';
import { errorKeys, fb, listed, statusesOf } from '../spec-support/forms';
import { elapse, fakeServer, settle, useFakeTime } from '../spec-support/time';

interface Account {
  name: string;
  city: string;
}

describe('bindRules with async rules', () => {
  useFakeTime();

  function account(options?: AsyncRuleOptions) {
    const server = fakeServer<string>();
    const form = fb.group({ name: '', city: 'Bern' });
    const tree = rules<Account>({ name: [required(), checkAsync('free', server.ask, options)], city: required() });
    return { ...server, ...form.controls, form, validation: bindRules(form, tree) };
  }

  it('is pending from the first key, and asks once, about the last value', async () => {
    const { name, form, validation, asked } = account();
    for (const text of ['a', 'ab', 'abc', 'abcd', 'abcde']) {
      name.setValue(text);
      expect([name.status, form.status, validation.pending(), validation.isValid()]).toEqual([
        'PENDING',
        'PENDING',
        true,
        false,
      ]);
      await elapse(100);
    }
    await elapse(150);
    expect(asked()).toEqual(['abcde']);
  });

  it("lets the new value's verdict stand, and aborts the old request", async () => {
    const { name, requests } = account();
    for (const text of ['old', 'new']) {
      name.setValue(text);
      await elapse(250);
    }
    await requests[1].answer(false);
    await requests[0].answer(true);
    expect([errorKeys(name), requests[0].signal.aborted]).toEqual([['free'], true]);
  });

  it('does not ask again while its inputs are unchanged', async () => {
    const { name, city, form, requests } = account();
    name.setValue('a');
    await elapse(250);
    city.setValue('Graz');
    name.updateValueAndValidity();
    await requests[0].answer(true);
    form.setValue({ name: 'a', city: 'Linz' });
    name.disable();
    name.enable();
    await elapse(250);
    expect([requests.length, form.status, name.asyncValidator]).toEqual([1, 'VALID', null]);
  });

  it('delivers the final status of a check that began without an event', async () => {
    const { name, form, requests } = account();
    name.setValue('a', { emitEvent: false });
    const statuses = [statusesOf(name), statusesOf(form)];
    await elapse(250);
    await requests[0].answer(true);
    expect(statuses).toEqual([['VALID'], ['VALID']]);
  });

  it('shows a known failure at once, while a rule that never answers times out and blocks', async () => {
    const { name, city, validation } = account();
    name.setValue('a');
    city.setValue('');
    expect(listed(validation.errors())).toEqual(['city:required']);
    await elapse(250);
    await elapse(10_000);
    expect([listed(validation.errors()), validation.pending()]).toEqual([['name:free', 'city:required'], false]);
  });

  it("turns a failed request into a warning with onError: 'warn'", async () => {
    const { name, validation, requests } = account({ onError: 'warn', debounceMs: 0 });
    name.setValue('a');
    await settle();
    await requests[0].fail();
    expect([name.status, listed(validation.warnings())]).toEqual(['VALID', ['name:free']]);
  });

  it('stops a check when its control is disabled, and when the binding is destroyed', async () => {
    const { name, form, validation, requests } = account();
    name.setValue('a');
    await elapse(250);
    name.disable();
    expect([requests[0].signal.aborted, form.status]).toEqual([true, 'VALID']);
    name.enable();
    await elapse(250);
    validation.destroy();
    expect([requests[1].signal.aborted, form.status]).toEqual([true, 'VALID']);
  });

  it('tracks what a rule reads after an await, and debounces typing there', async () => {
    const cities: string[] = [];
    const form = fb.group({ name: 'a', city: 'B' });
    bindRules(
      form,
      rules<Account>({
        name: checkAsync('local', async (_, { parent }) => {
          await Promise.resolve();
          return cities.push(parent.city) > 0;
        }),
      }),
    );
    await elapse(250);
    for (const city of ['Be', 'Ber', 'Bern']) {
      form.controls.city.setValue(city);
      await elapse(200);
    }
    await elapse(50);
    expect(cities).toEqual(['B', 'Bern']);
  });

  it('asks again when a signal that the rule read changes', async () => {
    const region = signal('eu');
    const control = fb.control('a');
    bindRules(
      control,
      checkAsync('sold', () => Promise.resolve(region() === 'eu')),
      { injector: TestBed.inject(Injector) },
    );
    await elapse(250);
    TestBed.tick();
    region.set('us');
    TestBed.tick();
    await elapse(250);
    expect(errorKeys(control)).toEqual(['sold']);
  });

  it('lets a rule switch a loading signal on', async () => {
    const isLoading = signal(false);
    const control = fb.control('a');
    bindRules(
      control,
      checkAsync('loads', async () => {
        isLoading.set(true);
        return Promise.resolve(true);
      }),
    );
    await elapse(250);
    expect([isLoading(), control.status]).toEqual([true, 'VALID']);
  });

  it("keeps a row's check when rows before it go, and stops a removed row's", async () => {
    const { ask, requests } = fakeServer<string>();
    const rows = fb.array(['a', 'b']);
    const validation = bindRules(rows, each(checkAsync('known', ask)));
    await elapse(250);
    rows.removeAt(0);
    await requests[1].answer(false);
    expect([requests.length, requests[0].signal.aborted, listed(validation.results())]).toEqual([2, true, ['0:known']]);
  });

  it("runs a group's rule while a child is invalid, and keeps the group pending when the child recovers", async () => {
    const { ask, requests } = fakeServer();
    const form = fb.group({ other: '', inner: fb.group({ copy: 'a' }) });
    const isSame = check('same', (copy: string, { root }) => copy === (root as typeof form.value).other);
    bindRules(form, rules({ inner: rules({ copy: isSame }, checkAsync('whole', ask)) }));
    await elapse(250);
    form.controls.other.setValue('a');
    expect([form.controls.inner.status, form.status]).toEqual(['PENDING', 'PENDING']);
    await requests[0].answer(true);
    expect(form.status).toBe('VALID');
  });

  it("asks once where a field's async rule reads what the form's async lookup found", async () => {
    const { ask, requests, asked } = fakeServer();
    const form = fb.group({ name: 'a' });
    const inRegion = checkAsync('inRegion', (_, context) => ask(context.outputs['region'], context));
    bindRules(form, [lookupAsync('region', () => Promise.resolve('eu')), rules({ name: inRegion })]);
    for (let round = 0; round < 3; round++) await elapse(250);
    await requests[0].answer(true);
    expect([asked(), form.status]).toEqual([['eu'], 'VALID']);
  });

  it("does not restart a control's own async validator when a rule answers", async () => {
    const { ask, requests } = fakeServer();
    const own = new Subject<null>();
    const validator = jasmine.createSpy().and.returnValue(own);
    const control = fb.control('a', null, validator);
    bindRules(control, checkAsync('free', ask));
    validator.calls.reset();
    await elapse(250);
    await requests[0].answer(true);
    expect(control.status).toBe('PENDING');
    own.next(null);
    own.complete();
    expect([control.status, validator.calls.count()]).toEqual(['VALID', 0]);
  });

  it("starts a control's own async validator when another field's edit mends it", () => {
    const form = fb.group({ name: 'a', city: fb.control('b', null, () => new Subject<null>()) });
    bindRules(form, rules<Account>({ city: sameAs('name') }));
    form.controls.name.setValue('b');
    expect(form.status).toBe('PENDING');
  });
});
