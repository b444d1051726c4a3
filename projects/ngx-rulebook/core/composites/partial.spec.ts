import {
  check,
  checkAsync,
  each,
  eachValue,
  isTrue,
  not,
  partial,
  required,
  rules,
  strict,
  validateAsync,
  when,
} from 'ngx-rulebook/core';
import { failing, failuresOf, listed } from '../spec-support/failures';

describe('partial', () => {
  const address = rules({ street: required(), city: required() });
  const order = rules({ name: required(), lines: each(address), home: address, others: eachValue(address) });
  const patch = partial(order);

  it('skips the fields that are undefined, in nested objects and records too', () => {
    expect(
      failuresOf(patch, { name: undefined, lines: [], home: { city: 'a' }, others: { a: {}, b: undefined } }),
    ).toEqual([]);
    expect(failuresOf(patch, { name: '', home: { city: '' } })).toEqual(['required@name', 'required@home.city']);
  });

  it('checks null, and all that a null object takes away', () => {
    expect(failuresOf(patch, { name: null, home: null })).toEqual([
      'required@name',
      'required@home.street',
      'required@home.city',
    ]);
  });

  it("wants a list's rows whole, unless they are partial themselves", () => {
    expect(failuresOf(patch, { lines: [{ city: 'a' }] })).toEqual(['required@lines.0.street']);
    expect(failuresOf(each(partial(address)), [{ city: 'a' }])).toEqual([]);
  });

  it('leaves the rules beside it whole', () => {
    expect(failuresOf([patch, rules({ id: required() })], {})).toEqual(['required@id']);
  });

  it('does not let a missing field make a condition hold, or not fail', () => {
    const isCompany = rules({ isCompany: isTrue() });
    const rule = partial([when(isCompany, failing()), not(isCompany), address]);
    expect([failuresOf(rule, {}), failuresOf(rule, { isCompany: true })]).toEqual([[], ['failing', 'not']]);
  });

  it('still runs the rules of the object as a whole', () => {
    const changesSomething = check('empty', (body: object) => Object.keys(body).length > 0);
    expect(failuresOf(partial(rules<object>({}, changesSomething)), {})).toEqual(['empty']);
  });

  it('skips the same fields when the run has to wait, and asks nothing about them', async () => {
    const asked: unknown[] = [];
    const isFree = checkAsync('free', (name) => Promise.resolve(asked.push(name) < 0));
    const person = rules({ name: isFree, home: address });
    const team = [partial(rules({ lead: person, deputy: person, members: each(person) })), rules({ id: required() })];
    const body = { lead: { name: 'a', home: {} }, deputy: {}, members: [{ name: 'b', home: { city: 'c' } }] };
    expect(listed(await validateAsync(team, body))).toEqual([
      'free@lead.name',
      'free@members.0.name',
      'required@members.0.home.street',
      'required@id',
    ]);
    expect(asked).toEqual(['a', 'b']);
  });

  it('joins with strict, either way round', () => {
    for (const rule of [strict(patch), partial(strict(order))]) {
      expect([failuresOf(rule, { home: { x: 1 } }), failuresOf(rule, null)]).toEqual([
        ['unknownField@home.x'],
        ['strict'],
      ]);
    }
  });
});
