import { DOCUMENT, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type AbstractControl,
  type AsyncValidatorFn,
  FormControl,
  FormGroup,
  TouchedChangeEvent,
  type ValidatorFn,
} from '@angular/forms';
import { type SubmitOptions, bindRules } from 'ngx-rulebook';
import { check, required, rules } from 'ngx-rulebook/core';
import { EMPTY, config, throwError } from 'rxjs';
import { fb, nativeRequired } from '../spec-support/forms';
import { fakeApi, slowRule, watch } from '../spec-support/submit/stage';
import { fakeServer } from '../spec-support/time';
import { flush, useFakeClock, wait } from '../spec-support/user/clock';

const BUG = new Error('A bug.');
const DRAFT = { tags: ['draft'] };

/** A name with its own validators and perhaps a rule, beside a title that a draft needs. */
function bound(own: { validators?: ValidatorFn; asyncValidators?: AsyncValidatorFn }, rule: unknown = []) {
  const name = new FormControl('Ann', own);
  const form = new FormGroup({ name, title: new FormControl('Dr') });
  const tree = rules({ name: rule as never, title: required(DRAFT) });
  const validation = bindRules(form, tree, { injector: TestBed.inject(Injector) });
  const api = fakeApi();
  const start = (options?: SubmitOptions) => watch(validation.submit(api.save, options));
  return { name, form, validation, api, start };
}

/** An async validator of Angular's whose answers the spec gives. Each goes to the latest request. */
function slowValidator() {
  const { ask, asked, requests } = fakeServer();
  const asyncValidators = async ({ value }: AbstractControl) =>
    (await ask(value, new AbortController())) ? null : { taken: true };
  const answer = async (ok: boolean) => {
    await requests.at(-1)?.answer(ok);
    await wait(100);
  };
  return { own: { asyncValidators }, asked, answer };
}

describe("a submit, and a control's own validator that throws", () => {
  useFakeClock();

  const validator = { isBroken: false };
  // The end of a binding validates its controls once more.
  afterEach(() => (validator.isBroken = false));

  function breakable(rule?: unknown) {
    const validators = () => {
      if (validator.isBroken) throw BUG;
      return null;
    };
    return bound({ validators }, rule);
  }

  it('rejects when that happens as an answer arrives, and sends once it is mended', async () => {
    const known = slowRule();
    const { validation, api, start } = breakable(known.rule);
    const call = start();
    await flush();
    validator.isBroken = true;
    await known.answer(false);
    expect([call.outcome, validation.submitting()]).toEqual([BUG, false]);
    validator.isBroken = false;
    validation.form.get('name')?.setValue('Bob');
    start();
    await flush();
    await known.answer(true);
    expect(api.sent).toEqual([{ name: 'Bob', title: 'Dr' }]);
  });

  it('rejects every submit and step that waits', async () => {
    const known = slowRule();
    const { validation, start } = breakable(known.rule);
    const calls = [start(), start(), watch(validation.check('name')), start({ intent: 'next' })];
    await flush();
    validator.isBroken = true;
    await known.answer(false);
    expect(calls.map(({ outcome }) => outcome)).toEqual([BUG, BUG, BUG, BUG]);
    expect(validation.submitting()).toBeFalse();
  });

  it('rejects when that happens under a lock', async () => {
    const { name, api, start } = breakable();
    const call = start();
    name.disable();
    validator.isBroken = true;
    await flush();
    expect([call.outcome, api.sent]).toEqual([BUG, []]);
  });

  it('rejects, and does not throw, when that happens at the call', async () => {
    const needsTitle = check('titled', (_, { parent }) => !!(parent as { title?: string }).title);
    const { form, validation, start } = breakable(needsTitle);
    await flush();
    form.controls.title.disable({ emitEvent: false });
    form.controls.title.setValue('', { onlySelf: true, emitEvent: false });
    validator.isBroken = true;
    const call = start();
    await flush();
    expect([call.outcome, validation.submitting()]).toEqual([BUG, false]);
  });

  it('rejects when that happens as the refusal is shown', async () => {
    const { validation, api, start } = breakable();
    const call = start();
    await flush();
    validator.isBroken = true;
    await api.refuse({ name: 'Taken.' });
    expect([call.outcome, validation.submitting()]).toEqual([BUG, false]);
  });
});

describe("a submit, and a control's own async validator", () => {
  useFakeClock();

  it('asks it under a lock, and goes by its answer', async () => {
    for (const [ok, count] of [
      [true, 1],
      [false, 0],
    ] as const) {
      const { own, answer } = slowValidator();
      const { name, api, start } = bound(own);
      const call = start();
      name.disable();
      await wait(100);
      expect(call.outcome).toBe('waiting');
      await answer(ok);
      expect(api.sent.length).toBe(count);
    }
  });

  it('asks it again for a value that the application writes under the lock', async () => {
    const { own, answer, asked } = slowValidator();
    const { name, api, start } = bound(own);
    start();
    name.disable();
    await flush();
    name.setValue('Bob');
    await wait(100);
    await answer(true);
    expect([asked().at(-1), api.sent]).toEqual(['Bob', [{ name: 'Bob', title: 'Dr' }]]);
  });

  it('asks it for a draft, where a rule that the draft leaves out keeps Angular from asking', async () => {
    const { own, answer } = slowValidator();
    const { name, start } = bound(own, required());
    name.setValue('');
    const call = start(DRAFT);
    await wait(100);
    expect(call.outcome).toBe('waiting');
    await answer(false);
    expect(call.outcome).toBe('invalid');
  });

  it('is invalid if it ends with no answer', async () => {
    const { name, start } = bound({ asyncValidators: () => EMPTY });
    const call = start();
    name.disable();
    await wait(100);
    expect(call.outcome).toBe('invalid');
  });

  describe('that fails', () => {
    const { onUnhandledError } = config;
    // Angular subscribes with no handler for an error.
    beforeEach(() => (config.onUnhandledError = () => undefined));
    afterEach(() => (config.onUnhandledError = onUnhandledError));

    const failing = { rejects: () => Promise.reject(BUG), errors: () => throwError(() => BUG) };
    for (const [how, asyncValidators] of Object.entries(failing)) {
      it(`rejects if it ${how}, though Angular keeps the control pending`, async () => {
        const { validation, api, start } = bound({ asyncValidators });
        const call = start();
        await flush();
        await wait(10_100);
        expect([call.outcome, api.sent, validation.submitting()]).toEqual([BUG, [], false]);
      });
    }
  });
});

describe('a submit of controls that are not drawn', () => {
  useFakeClock();

  it('is found running by the touched events that it causes', async () => {
    const { form, validation, api, start } = bound({});
    form.events.subscribe((event) => {
      if (event instanceof TouchedChangeEvent && !validation.submitting()) start();
    });
    start();
    await flush();
    await api.accept();
    expect([api.sent.length, validation.submitting()]).toEqual([1, false]);
  });

  it("is stopped by Angular's required on a control that is disabled just after the call", async () => {
    const { name, start } = bound({ validators: nativeRequired });
    name.setValue('');
    const call = start();
    name.disable();
    await flush();
    expect(call.outcome).toBe('invalid');
  });

  it('works where an empty object stands in for the document', async () => {
    const injector = Injector.create({
      providers: [{ provide: DOCUMENT, useValue: {} }],
      parent: TestBed.inject(Injector),
    });
    const validation = bindRules(fb.group({ name: 'Ann' }), [], { injector });
    expect(await validation.submit(({ name }) => name)).toEqual({ status: 'submitted', value: 'Ann' });
  });
});
