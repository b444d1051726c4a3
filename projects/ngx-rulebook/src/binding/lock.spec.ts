import { FormControl, FormGroup } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import { checkAsync, required, rules } from 'ngx-rulebook/core';
import { errorKeys, fb, listed, nativeRequired } from '../spec-support/forms';
import { elapse, fakeServer, settle, useFakeTime } from '../spec-support/time';

const send = () => 'sent';

describe('a form that is locked with disable()', () => {
  useFakeTime();

  function profile(name = '') {
    const form = fb.group({ name, address: fb.group({ city: '' }), tags: fb.array<string>(['a']) });
    const validation = bindRules(
      form,
      rules({ name: required(), address: rules({ city: required() }), tags: required() }),
    );
    const submit = async () => [(await validation.submit(send)).status, ...listed(validation.errors())];
    return { form, validation, submit };
  }

  for (const emitEvent of [true, false]) {
    it(`is still checked by submit, with emitEvent: ${emitEvent}`, async () => {
      const { form, submit } = profile();
      form.controls.tags.clear();
      form.disable({ emitEvent });
      form.disable({ emitEvent });
      expect(await submit()).toEqual(['invalid', 'name:required', 'address.city:required', 'tags:required']);
      expect([form.status, form.controls.name.errors]).toEqual(['DISABLED', null]);
      form.enable({ emitEvent });
      expect([form.status, errorKeys(form.controls.name)]).toEqual(['INVALID', ['required']]);
    });
  }

  it('skips what was disabled before the lock', async () => {
    const { form, submit } = profile('Ada');
    form.controls.address.disable({ onlySelf: true, emitEvent: false });
    form.disable();
    expect(await submit()).toEqual(['submitted']);
  });

  it('is not one whose controls were each disabled, down to the last', async () => {
    const { form, submit } = profile();
    form.controls.tags.disable();
    form.controls.address.disable();
    form.controls.name.disable();
    expect([form.disabled, await submit()]).toEqual([true, ['submitted']]);
  });

  it('ends when one control is enabled, and the others then count as disabled', async () => {
    const form = fb.group({ address: fb.group({ street: 'High Street', city: '' }) });
    const validation = bindRules(form, rules({ address: rules({ city: required() }) }));
    form.disable();
    await validation.submit(send);
    form.controls.address.controls.street.enable();
    expect([form.status, validation.errors()]).toEqual(['VALID', []]);
  });

  it('is checked on the values that it was given while locked', async () => {
    const { form, submit } = profile('Ada');
    form.disable();
    form.patchValue({ name: '', address: { city: 'Ulm' } });
    expect(await submit()).toEqual(['invalid', 'name:required']);
  });

  it('counts as locked if it was so before it was bound', async () => {
    const form = fb.group({ name: '' });
    form.disable();
    expect(await bindRules(form, rules({ name: required() })).submit(send)).toEqual({ status: 'invalid' });
  });

  it('makes no request until it is submitted, and keeps the one that is under way when the lock comes', async () => {
    const server = fakeServer();
    const form = fb.group({ name: 'taken' });
    const validation = bindRules(form, rules({ name: checkAsync('free', server.ask) }));
    form.disable();
    await elapse(250);
    expect(server.asked()).toEqual([]);
    form.enable();
    const result = validation.submit(send);
    await settle();
    form.disable();
    await server.requests[0].answer(false);
    expect([await result, server.asked()]).toEqual([{ status: 'invalid' }, ['taken']]);
  });

  it('is submitted once a rule that the submit has asked again answers', async () => {
    const form = fb.group({ name: 'Ada' });
    const validation = bindRules(form, rules({ name: checkAsync('free', () => Promise.resolve(true)) }));
    await elapse(250);
    form.disable();
    const result = validation.submit(send);
    await elapse(20);
    await elapse(20);
    expect(validation.pending()).toBeFalse();
    expect((await result).status).toBe('submitted');
  });

  it("is held to its controls' own validators", async () => {
    const isFree = ({ value }: { value: unknown }) => Promise.resolve(value === 'taken' ? { taken: true } : null);
    const form = new FormGroup({ name: new FormControl('', nativeRequired, isFree) });
    const validation = bindRules(form, []);
    form.disable();
    const statuses = [];
    for (const name of ['', 'taken', 'free']) {
      form.setValue({ name });
      const result = validation.submit(send);
      await elapse(20);
      statuses.push((await result).status);
    }
    expect(statuses).toEqual(['invalid', 'invalid', 'submitted']);
  });

  it("shows the server's errors when the action's lock is lifted", async () => {
    const { form, validation } = profile('Ada');
    form.patchValue({ address: { city: 'Ulm' } });
    const result = await validation.submit(() => {
      form.disable();
      return Promise.reject(Object.assign(new Error(), { status: 422, error: { errors: { name: ['Taken.'] } } }));
    });
    form.enable();
    expect([result, errorKeys(form.controls.name)]).toEqual([{ status: 'rejected' }, ['server']]);
  });
});
