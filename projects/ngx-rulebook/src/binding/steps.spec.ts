import { Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { bindRules, provideRulebook, withRules } from 'ngx-rulebook';
import { check, checkAsync, required, rules } from 'ngx-rulebook/core';
import { fb, listed, nativeRequired } from '../spec-support/forms';
import { elapse, fakeServer, settle, useFakeTime } from '../spec-support/time';

const send = () => 'sent';

describe('check', () => {
  useFakeTime();

  function wizard() {
    const server = fakeServer();
    const form = fb.group({
      who: fb.group({ name: 'Ada' }),
      where: fb.group({ city: '' }),
      note: ['', nativeRequired],
    });
    const validation = bindRules(
      form,
      rules({ who: rules({ name: checkAsync('free', server.ask) }), where: rules({ city: required() }) }),
    );
    return { ...server, form, validation };
  }

  it('touches only its parts, and awaits their async rules without the debounce', async () => {
    const { form, validation, requests } = wizard();
    const step = validation.check(form.controls.who);
    await settle();
    await requests[0].answer(true);
    expect([await step, form.controls.who.touched, form.controls.where.touched]).toEqual([true, true, false]);
    expect([validation.submitted(), validation.submitting()]).toEqual([false, false]);
  });

  it("takes paths, waits for no other part, and counts the controls' own validators", async () => {
    const { form, validation } = wizard();
    expect([await validation.check('where.city'), await validation.check('note')]).toEqual([false, false]);
    form.patchValue({ where: { city: 'Ulm' }, note: 'Ring twice' });
    expect([await validation.check(['where', 'city'], 'note'), validation.pending()]).toEqual([true, true]);
  });

  it('checks the whole form when it is given no part', async () => {
    const { validation, requests } = wizard();
    const step = validation.check();
    await settle();
    await requests[0].answer(true);
    expect(await step).toBeFalse();
  });

  it('checks afresh', async () => {
    let isOpen = true;
    const validation = bindRules(fb.group({ day: '' }), rules({ day: check('open', () => isOpen) }));
    isOpen = false;
    expect(await validation.check('day')).toBeFalse();
  });

  it('ends as false when the form is reset', async () => {
    const { form, validation } = wizard();
    const step = validation.check('who');
    form.reset();
    expect(await step).toBeFalse();
  });

  it('names a part that is not in the form, and refuses when it is destroyed', async () => {
    const { validation } = wizard();
    await expectAsync(validation.check('where.town')).toBeRejectedWithError(/where\.town, which is not in this form/);
    await expectAsync(validation.check(fb.control(''))).toBeRejectedWithError(/a field, which is not in this form/);
    validation.destroy();
    await expectAsync(validation.check('who')).toBeRejectedWithError(/destroyed/);
  });
});

describe('submitting', () => {
  const actions = {
    gives: send,
    throws: () => JSON.parse('{') as unknown,
    rejects: () => Promise.reject(new Error('Down.')),
  };
  for (const [name, action] of Object.entries(actions)) {
    it(`is true from the call until an action that ${name} has ended`, async () => {
      const validation = bindRules(fb.control(''), []);
      const result = validation.submit(action);
      expect(validation.submitting()).toBeTrue();
      await result.catch(() => undefined);
      expect(validation.submitting()).toBeFalse();
    });
  }
});

describe('a check that could not be made', () => {
  useFakeTime();
  beforeEach(() => spyOn(console, 'warn'));

  async function failOnce(bind: (rule: ReturnType<typeof checkAsync>) => FormGroup | FormControl) {
    const server = fakeServer();
    const child = bind(checkAsync('free', server.ask));
    const form = new FormGroup({ child });
    const validation = bindRules(form, []);
    await elapse(250);
    await server.requests[0].fail();
    expect(form.status).toBe('INVALID');
    return { ...server, form, validation };
  }

  const children = {
    'a binding inside the form': (rule: ReturnType<typeof checkAsync>) => {
      const group = fb.group({ name: 'Ada' });
      bindRules(group, rules({ name: rule }));
      return group;
    },
    'an adapter': (rule: ReturnType<typeof checkAsync>) => new FormControl('Ada', withRules(rule)),
  };

  for (const [name, bind] of Object.entries(children)) {
    it(`by ${name} is asked again on retry`, async () => {
      const { form, validation, requests } = await failOnce(bind);
      validation.retry();
      await elapse(250);
      await requests[1].answer(true);
      expect([form.status, form.touched]).toEqual(['VALID', false]);
    });

    it(`by ${name} is asked again on submit`, async () => {
      const { validation, requests } = await failOnce(bind);
      const result = validation.submit(send);
      await elapse(250);
      await requests[1].answer(true);
      await elapse(20);
      expect((await result).status).toBe('submitted');
    });
  }
});

describe('a binding inside the form', () => {
  function nested() {
    const state = { isOpen: true };
    const child = fb.group({ day: '' });
    const inner = bindRules(child, rules({ day: check('open', () => state.isOpen) }));
    const form = fb.group({ name: '', child });
    const outer = bindRules(form, []);
    state.isOpen = false;
    return { form, inner, outer };
  }

  it('is checked afresh by a submit, and counts as submitted', async () => {
    const { inner, outer } = nested();
    expect([await outer.submit(send), inner.submitted()]).toEqual([{ status: 'invalid' }, true]);
  });

  it('is checked afresh by the step that holds it, and by no other', async () => {
    const { inner, outer } = nested();
    expect([await outer.check('name'), await outer.check('child'), inner.submitted()]).toEqual([true, false, false]);
  });

  it('is awaited by a step that holds only some of its fields', async () => {
    const child = fb.group({ day: 'Monday', time: '' });
    const isOpen = () => Promise.resolve(false);
    bindRules(child, rules({ day: checkAsync('open', isOpen, { debounceMs: 0 }) }));
    const outer = bindRules(fb.group({ child }), []);
    expect([await outer.check('child.day'), await outer.check('child.time')]).toEqual([false, true]);
  });

  it('is checked when the whole form is locked', async () => {
    const { form, outer } = nested();
    form.disable();
    expect(await outer.submit(send)).toEqual({ status: 'invalid' });
  });

  it('is skipped when its section is switched off', async () => {
    const { form, outer } = nested();
    form.controls.child.disable();
    expect((await outer.submit(send)).status).toBe('submitted');
  });
});

describe('the setting serverErrors', () => {
  it("reads a refusal, unless the binding's own option does", () => {
    const at = (path: string) => () => [{ path, message: 'No.' }];
    TestBed.configureTestingModule({ providers: [provideRulebook({ serverErrors: at('a') })] });
    const injector = TestBed.inject(Injector);
    const landed = [undefined, at('b')].map((serverErrors) => {
      const validation = bindRules(fb.group({ a: '', b: '' }), [], { injector, serverErrors });
      validation.setServerErrors({});
      return listed(validation.errors());
    });
    expect(landed).toEqual([['a:server'], ['b:server']]);
  });
});
