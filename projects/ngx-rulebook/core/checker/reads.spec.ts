import { check, each, rules } from 'ngx-rulebook/core';
import { heldRule } from '../spec-support/calls';
import { listed } from '../spec-support/failures';
import { checkedForm, placesOf } from '../spec-support/places';
import { useFakeTime } from '../spec-support/time';

const ORDER = { name: 'a', note: 'b', rows: [{ sku: 'a', qty: 1 }] };
type Order = typeof ORDER;

describe("what the application's code reads of a form", () => {
  const time = useFakeTime();

  /** A form whose one sync rule, for the whole of it, makes these reads. */
  function reading(read: (order: Order) => unknown) {
    const test = jasmine.createSpy().and.callFake((order: Order) => (read(order), true));
    return { ...checkedForm(ORDER, check('reads', test)), runs: () => test.calls.count() };
  }

  it('is followed field by field in a group', () => {
    const { set, runs } = reading(({ name }) => name);
    set('note', 'c');
    set('rows.0.qty', 2);
    expect(runs()).toBe(1);
    set('name', 'c');
    expect(runs()).toBe(2);
  });

  const questions: Record<string, (order: Order) => unknown> = {
    'its keys': (order) => Reflect.ownKeys(order),
    'whether it has a field': (order) => 'gift' in order,
    'whether it owns a field': (order) => Object.hasOwn(order, 'gift'),
  };
  for (const [question, read] of Object.entries(questions)) {
    it(`is followed when a group gains a field, if the code asked ${question}`, () => {
      const { root, checker, at, set, runs } = reading(read);
      set('name', 'c');
      expect(runs()).toBe(1);
      root.setMembers([at('name'), at('note'), at('rows'), placesOf(true, root)], ['name', 'note', 'rows', 'gift']);
      checker.check();
      expect(runs()).toBe(2);
    });
  }

  it('is followed as a whole in a list, for sync code', () => {
    const { set, runs } = reading(({ rows }) => rows[0].sku);
    set('rows.0.qty', 2);
    expect(runs()).toBe(2);
  });

  it('is followed field by field in a list too, for async code', async () => {
    const { rule, asked } = heldRule({}, (order) => (order as Order).rows[0].sku);
    const { set } = checkedForm(ORDER, rule);
    for (const [path, value] of Object.entries({ 'rows.0.qty': 2, 'rows.0.sku': 'b' })) {
      await time.elapse();
      set(path, value);
    }
    await time.elapse();
    expect(asked()).toEqual(['a', 'b']);
  });

  it('lets a row find itself in its list, in sync and in async code', async () => {
    const indexOf = (row: unknown, { parent }: { parent: unknown }) => (parent as unknown[]).indexOf(row);
    const { rule, asked } = heldRule({}, indexOf);
    const { checker } = checkedForm(
      [{ sku: 'a' }, { sku: 'a' }],
      each([check('found', (row, context) => indexOf(row, context) >= 0), rule]),
    );
    await time.elapse();
    expect([listed(checker), asked()]).toEqual([[], [0, 1]]);
  });

  it("goes by identity and each new setting of a field's object for sync code, and by content for async code", async () => {
    const test = jasmine.createSpy().and.returnValue(true);
    const { rule, requests } = heldRule();
    const day = new Date(0);
    const { set } = checkedForm({ day }, rules({ day: [check('sync', test), rule] }));
    for (const next of [day, new Date(0), new Date(1)]) {
      await time.elapse();
      set('day', next);
    }
    await time.elapse();
    expect([test.calls.count(), requests.length]).toEqual([4, 2]);
  });

  const changes: Record<string, (order: Order) => unknown> = {
    'sets a field': (order) => (order.name = 'c'),
    'deletes a field': (order) => Reflect.deleteProperty(order, 'name'),
    'defines a field': (order) => Object.defineProperty(order, 'gift', { value: true }),
    'adds a row': ({ rows }) => rows.push(rows[0]),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`cannot be changed: code that ${name} blocks`, () => {
      const { checker, root } = reading(change);
      expect([checker.failures[0].cause, root.value]).toEqual([jasmine.any(TypeError), ORDER]);
    });
  }
});
