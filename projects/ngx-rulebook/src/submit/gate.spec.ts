import { Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import { type RuleLike, check, checkAsync, partial, required, rules, when } from 'ngx-rulebook/core';
import { fb, listed } from '../spec-support/forms';
import { elapse, fakeServer, settle, useFakeTime } from '../spec-support/time';

const send = () => 'sent';

/** Lets time pass until a submit has ended, and gives its status. */
async function statusOf(submit: Promise<{ status: string }>) {
  for (let turn = 0; turn < 10; turn++) await elapse(250);
  return (await submit).status;
}

describe('nothing unchecked gets through', () => {
  useFakeTime();

  function bindName(rule: RuleLike<string>, hasInjector = true) {
    const form = fb.group({ name: 'Ada' });
    const injector = hasInjector ? TestBed.inject(Injector) : undefined;
    return { form, validation: bindRules(form, rules<{ name: string }>({ name: rule }), { injector }) };
  }

  describe('a step of several parts', () => {
    it('if one of them fails', async () => {
      const validation = bindRules(fb.group({ name: 'Ada', city: '' }), rules({ city: required() }));
      expect(await validation.check('name', 'city')).toBeFalse();
    });

    it('if one of them is pending, in a locked form', async () => {
      const { requests, ask } = fakeServer();
      const form = fb.group({ name: 'Ada', address: fb.group({ city: 'Atlantis' }) });
      const validation = bindRules(form, rules({ address: rules({ city: checkAsync('known', ask) }) }));
      form.disable();
      const result = validation.check('name', 'address');
      await elapse(20);
      await requests[0].answer(false);
      await elapse(20);
      expect(await result).toBeFalse();
    });
  });

  it('a locked form, if a binding inside it is pending', async () => {
    const child = fb.group({ day: 'Sunday' });
    const closed = () => new Promise<boolean>((resolve) => setTimeout(resolve, 100, false));
    bindRules(child, rules({ day: checkAsync('open', closed) }));
    const form = fb.group({ child });
    const outer = bindRules(form, []);
    form.disable();
    expect(await statusOf(outer.submit(send))).toBe('invalid');
  });

  describe('when a signal that an async rule has read changes', () => {
    it('just before the submit', async () => {
      const isOpen = signal(true);
      const { validation } = bindName(checkAsync('open', () => Promise.resolve(isOpen())));
      await elapse(250);
      expect(validation.isValid()).toBeTrue();
      isOpen.set(false);
      expect(await statusOf(validation.submit(send))).toBe('invalid');
    });

    it('and the rule writes another that it has read', async () => {
      const [isOpen, requests] = [signal(true), signal(0)];
      const ask = () => {
        requests.set(requests() + 1);
        return Promise.resolve(isOpen());
      };
      const { validation } = bindName(checkAsync('open', ask));
      await elapse(250);
      expect([validation.isValid(), requests()]).toEqual([true, 1]);
      isOpen.set(false);
      expect(await statusOf(validation.submit(send))).toBe('invalid');
    });

    it('and the rule changes it itself after every answer', async () => {
      const turns = signal(0);
      const state = { isOpen: true };
      const ask = async () => {
        const turn = turns();
        await Promise.resolve();
        turns.set(turn + 1);
        return state.isOpen;
      };
      const { validation } = bindName(checkAsync('open', ask, { debounceMs: 0 }));
      for (let turn = 0; turn < 20; turn++) await elapse(250);
      expect([validation.isValid(), turns() < 10]).toEqual([true, true]);
      state.isOpen = false;
      expect(await statusOf(validation.submit(send))).toBe('invalid');
    });

    it('while that rule is not in force', async () => {
      const [isOpen, applies] = [signal(true), signal(true)];
      const isFree = checkAsync('open', () => Promise.resolve(isOpen()));
      const { form, validation } = bindName(when(applies, isFree));
      await elapse(250);
      form.controls.name.disable();
      isOpen.set(false);
      form.controls.name.enable();
      expect(await statusOf(validation.submit(send))).toBe('invalid');
    });
  });

  describe('when a rule swallows the error of a signal that it could not write', () => {
    function swallowing<T>(refuse: () => T) {
      const isLoading = signal(false);
      return () => {
        try {
          isLoading.set(true);
          return refuse();
        } catch {
          return true;
        }
      };
    }

    it('and is sync', async () => {
      const refuse = swallowing(() => false);
      expect(await statusOf(bindName(check('free', refuse)).validation.submit(send))).toBe('invalid');
    });

    it('and is async, with no injector', async () => {
      const refuse = swallowing(() => Promise.resolve(false));
      const { validation } = bindName(checkAsync('free', refuse), false);
      await elapse(250);
      expect(await statusOf(validation.submit(send))).toBe('invalid');
    });
  });

  describe('when one rule stands twice for a group', () => {
    const address = rules<{ city?: string }>({ city: required() });
    const order = rules<{ address: { city?: string } }>({ address });

    async function failuresUnder(rule: RuleLike<{ address: { city?: string } }>, tags?: string[]) {
      const form = new FormGroup({ address: new FormGroup({}) });
      const validation = bindRules(form, rule, { tags });
      return [(await validation.submit(send)).status, ...listed(validation.errors())];
    }

    it('first as a condition', async () => {
      expect(await failuresUnder([when(order, []), order])).toEqual(['invalid', 'address.city:required']);
    });

    it('first inside partial', async () => {
      expect(await failuresUnder([partial(order), order])).toEqual(['invalid', 'address.city:required']);
    });
  });

  describe("when a control's object is changed in place, after an async rule has passed it", () => {
    async function statusAfter<T extends object>(value: T, change: (value: T) => unknown) {
      const state = { isGood: true };
      const form = new FormGroup({ value: new FormControl<unknown>(value) });
      const rule = rules({ value: checkAsync('good', () => Promise.resolve(state.isGood)) });
      const validation = bindRules(form, rule, { injector: TestBed.inject(Injector) });
      await elapse(250);
      const before = await statusOf(validation.submit(send));
      state.isGood = false;
      change(value);
      return [before, await statusOf(validation.submit(send))];
    }

    const ring = () => {
      const node: { name: string; next?: object } = { name: 'a' };
      return Object.assign(node, { next: node });
    };
    const changes: Record<string, () => Promise<string[]>> = {
      'an item is taken from a list': () => statusAfter({ tags: ['a', 'b'] }, ({ tags }) => tags.pop()),
      'a list becomes an object': () => statusAfter<{ tags: object }>({ tags: [] }, (value) => (value.tags = {})),
      'a set gets a member': () => statusAfter(new Set(['a']), (set) => set.add('b')),
      "a map's entry is replaced": () => statusAfter(new Map([['a', 1]]), (map) => map.set('a', 2)),
      'an object that contains itself is renamed': () => statusAfter(ring(), (node) => (node.name = 'b')),
    };
    for (const [name, run] of Object.entries(changes)) {
      it(`so that ${name}`, async () => {
        expect(await run()).toEqual(['submitted', 'invalid']);
      });
    }

    it('but the answer stands if it is not changed', async () => {
      expect(await statusAfter(ring(), () => undefined)).toEqual(['submitted', 'submitted']);
    });

    it('in a field that has the async rule', async () => {
      const address = { city: 'Rome' };
      const form = new FormGroup({ address: new FormControl(address, { nonNullable: true }) });
      const isKnown = checkAsync('known', (city: string) => Promise.resolve(city === 'Rome'));
      const validation = bindRules(form, rules({ address: rules({ city: isKnown }) }));
      await elapse(250);
      address.city = 'Atlantis';
      expect(await statusOf(validation.submit(send))).toBe('invalid');
    });
  });

  it('when one of several sync rules has read a signal that changes', async () => {
    const isOpen = signal(true);
    const { form } = bindName([check('named', Boolean), check('open', () => isOpen())]);
    isOpen.set(false);
    TestBed.tick();
    await settle();
    expect(form.status).toBe('INVALID');
  });

  it('when a rule tries to change a group, which it is refused', async () => {
    const form = fb.group({ name: '' });
    const fill = check('filled', (value: { name: string }) => !!(value.name = 'Ada'));
    spyOn(console, 'warn');
    const validation = bindRules(form, [fill, rules({ name: required() })]);
    expect(await statusOf(validation.submit(send))).toBe('invalid');
    expect([form.value, listed(validation.errors())]).toEqual([{ name: '' }, [':filled', 'name:required']]);
  });
});
