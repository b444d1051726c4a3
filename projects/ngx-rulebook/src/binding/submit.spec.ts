import { signal } from '@angular/core';
import { bindRules } from 'ngx-rulebook';
import { Severity, checkAsync, max, maxLength, required, rules } from 'ngx-rulebook/core';
import { EMPTY, map, of, timer } from 'rxjs';
import { fb, listed, nativeRequired } from '../spec-support/forms';
import { elapse, fakeServer, settle, useFakeTime } from '../spec-support/time';

describe('submit', () => {
  useFakeTime();

  function signup(name = 'free') {
    const server = fakeServer<string>();
    const form = fb.group({ name, note: { value: 'kept', disabled: true } });
    const validation = bindRules(
      form,
      rules<{ name: string }>({
        name: [required(), maxLength(5, { severity: Severity.Warning }), checkAsync('free', server.ask)],
      }),
    );
    return { ...server, form, validation, action: jasmine.createSpy('action').and.returnValue('done') };
  }

  it('marks the form, and does not act, when a rule blocks', async () => {
    const { form, validation, action } = signup('');
    expect(await validation.submit(action)).toEqual({ status: 'invalid' });
    expect([form.controls.name.touched, validation.submitted(), action.calls.count()]).toEqual([true, true, 0]);
  });

  it('skips the debounce, and acts once on the raw value after the answer', async () => {
    const { validation, action, requests } = signup();
    const submits = [validation.submit(action), validation.submit(action)];
    await settle();
    expect(action).not.toHaveBeenCalled();
    await requests[0].answer(true);
    expect(await Promise.all(submits)).toEqual(Array(2).fill({ status: 'submitted', value: 'done' }));
    expect(action).toHaveBeenCalledOnceWith({ name: 'free', note: 'kept' });
  });

  it('never acts on a taken name that is submitted within the debounce', async () => {
    const { validation, action, requests } = signup('taken');
    const submit = validation.submit(action);
    await settle();
    await requests[0].answer(false);
    expect([await submit, action.calls.count()]).toEqual([{ status: 'invalid' }, 0]);
  });

  it('asks again about a value whose request failed', async () => {
    const { validation, action, requests } = signup();
    const first = validation.submit(action);
    await settle();
    await requests[0].fail();
    expect(await first).toEqual({ status: 'invalid' });
    const second = validation.submit(action);
    await settle();
    await requests[1].answer(true);
    expect((await second).status).toBe('submitted');
  });

  it('checks what the user types while it waits', async () => {
    const { form, validation, action, requests } = signup();
    void validation.submit(action);
    await settle();
    form.controls.name.setValue('later');
    await requests[0].answer(true);
    expect(action).not.toHaveBeenCalled();
    await requests[1].answer(true);
    expect(action).toHaveBeenCalledOnceWith({ name: 'later', note: 'kept' });
  });

  it('goes ahead when only a warning fails, and debounces again afterwards', async () => {
    const { form, validation, action, requests } = signup('rather long');
    const submit = validation.submit(action);
    await settle();
    await requests[0].answer(true);
    expect([(await submit).status, listed(validation.warnings())]).toEqual(['submitted', ['name:maxlength']]);
    form.controls.name.setValue('again');
    await elapse(249);
    expect(requests.length).toBe(1);
  });

  it("awaits the controls' own validators, even those that end without an event", async () => {
    const control = fb.control('', nativeRequired, () => timer(50).pipe(map(() => null)));
    const validation = bindRules(control, []);
    expect(await validation.submit(() => 1)).toEqual({ status: 'invalid' });
    control.setValue('a', { emitEvent: false });
    const submit = validation.submit(() => 1);
    for (let step = 0; step < 3; step++) await elapse(20);
    expect(await submit).toEqual({ status: 'submitted', value: 1 });
  });

  it('notices a changed signal with no injector', async () => {
    const limit = signal(10);
    const validation = bindRules(
      fb.control(8),
      max(() => limit()),
    );
    limit.set(5);
    expect(await validation.submit(() => 1)).toEqual({ status: 'invalid' });
  });

  it('takes the result of a promise or an observable', async () => {
    const validation = bindRules(fb.control('a'), required());
    expect(await validation.submit(() => Promise.resolve(1))).toEqual({ status: 'submitted', value: 1 });
    expect(await validation.submit(() => of(2))).toEqual({ status: 'submitted', value: 2 });
    expect((await validation.submit(() => EMPTY)).status).toBe('submitted');
  });

  for (const emitEvent of [true, false]) {
    it(`leaves nothing behind after a reset with emitEvent: ${String(emitEvent)}`, async () => {
      const { form, validation, action, requests } = signup('');
      form.controls.name.setValue('rather long');
      const submit = validation.submit(action);
      await settle();
      validation.setServerErrors({ errors: { '': ['Closed today.'] } });
      form.reset(undefined, { emitEvent });
      expect([await submit, requests[0].signal.aborted]).toEqual([{ status: 'invalid' }, true]);
      expect([validation.submitted(), validation.pending(), listed(validation.results())]).toEqual([
        false,
        false,
        ['name:required'],
      ]);
    });
  }

  it('gives up when the binding is destroyed, and refuses to start after that', async () => {
    const { validation, action } = signup();
    const submit = validation.submit(action);
    await settle();
    validation.destroy();
    expect([await submit, action.calls.count()]).toEqual([{ status: 'invalid' }, 0]);
    await expectAsync(validation.submit(action)).toBeRejectedWithError(/destroyed/);
  });
});
