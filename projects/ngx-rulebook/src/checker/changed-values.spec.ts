import { FormControl } from '@angular/forms';
import { bindRules, toValidator, withRules } from 'ngx-rulebook';
import { check, checkAsync, each, rules } from 'ngx-rulebook/core';
import { errorKeys, fb, listed } from '../spec-support/forms';
import { settle, useFakeTime } from '../spec-support/time';

function changing<T>(make: () => T, change: (value: T) => unknown) {
  return { make, rule: check('changes', (value: unknown) => (change(value as T), true)) };
}

const CHANGES = {
  'sorts a list': changing(
    () => ['b', 'a'],
    (list) => list.sort(),
  ),
  'shortens a list': changing(
    () => ['b', 'a'],
    (list) => list.pop(),
  ),
  'lengthens a list': changing(
    () => ['b'],
    (list) => list.push('a'),
  ),
  'moves a date': changing(
    () => new Date(2026, 2, 1, 9),
    (date) => date.setHours(0),
  ),
  'empties a set': changing(
    () => new Set([1, 2]),
    (set) => {
      set.clear();
    },
  ),
  'rewrites a map': changing(
    () => new Map([['a', 1]]),
    (map) => map.set('a', 2),
  ),
  'deletes a property': changing(
    () => ({ a: 1, b: 2 }),
    (object) => Reflect.deleteProperty(object, 'a'),
  ),
  'writes deep inside': changing(
    () => ({ rows: [{ count: 1 }] }),
    ({ rows }) => rows[0].count++,
  ),
};

describe("a rule that changes a control's own object", () => {
  useFakeTime();
  beforeEach(() => spyOn(console, 'warn'));

  for (const [name, { make, rule }] of Object.entries(CHANGES)) {
    it(`blocks a binding and its submit, and is undone, when it ${name}`, async () => {
      const value = make();
      const form = fb.group({ field: new FormControl<unknown>(value) });
      const validation = bindRules(form, rules({ field: rule }));
      const action = jasmine.createSpy();
      expect((await validation.submit(action)).status).toBe('invalid');
      expect(action).not.toHaveBeenCalled();
      expect(String(validation.results()[0].cause)).toContain('must not change its value');
      expect(form.value.field).toBe(value);
      expect(value).toEqual(make());
      expect(JSON.stringify(value)).toBe(JSON.stringify(make()));
    });

    it(`blocks an adapter, and is undone, when it ${name}`, () => {
      const control = new FormControl<unknown>(make(), withRules(rule));
      expect([errorKeys(control), control.value]).toEqual([['changes'], make()]);
    });
  }

  it('is undone when the rule is for the row or the group around the control', () => {
    const row = () => fb.group({ tags: fb.control(['b', 'a']) });
    const sorts = check('sorts', ({ tags }: { tags: string[] }) => !!tags.sort());
    const [list, group] = [fb.array([row()]), row()];
    expect(listed(bindRules(list, each(sorts)).results())).toEqual(['0:sorts']);
    expect(toValidator(sorts)(group)).not.toBeNull();
    expect([list.value[0].tags, group.value.tags].join(' ')).toBe('b,a b,a');
  });

  it('is undone when the rule goes on to throw', () => {
    const throws = check('throws', (tags: string[]) => tags.pop() === decodeURIComponent('%'));
    expect(new FormControl(['a'], withRules(throws)).value).toEqual(['a']);
  });

  it('is undone when an async rule does it before its request', async () => {
    const control = fb.control(['b', 'a']);
    const validation = bindRules(
      control,
      checkAsync('sorts', (tags: string[]) => Promise.resolve(!!tags.sort()), { debounceMs: 0 }),
    );
    await settle();
    expect([control.status, control.value]).toEqual(['INVALID', ['b', 'a']]);
    expect(String(validation.results()[0].cause)).toContain('must not change its value');
  });

  it("is not seen in an adapter's copy of an array, which is the rule's own", () => {
    const list = fb.array(['b', 'a']);
    expect(toValidator(check('sorts', (items: string[]) => items.sort()[0] === 'a'))(list)).toBeNull();
    expect(list.value).toEqual(['b', 'a']);
  });

  it("is not seen in a class's cache, a getter or a cycle, and the rule gets the very object", () => {
    class Lazy {
      cache?: number;
    }
    const value = {
      lazy: new Lazy(),
      cycle: [] as unknown[],
      get fresh() {
        return {};
      },
    };
    value.cycle.push(value);
    const reads = check('reads', (given: typeof value) => (given.lazy.cache ??= 1) > 0 && given === value);
    expect(bindRules(new FormControl(value, { nonNullable: true }), reads).results()).toEqual([]);
  });
});
