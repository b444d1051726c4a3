import * as rb from 'ngx-rulebook/core';
import { each, eachValue, lazy, maxLength, required, rules, strict, validate } from 'ngx-rulebook/core';
import { UNCHECKED, expectVerdicts, failuresOf, listed, messagesOf } from '../spec-support/failures';

describe('strict', () => {
  const member = strict(
    rules({ name: required(), note: [], home: rules({ city: [] }), pets: each(rules({ name: [] })) }),
  );

  it('passes the fields that are named, and those that JSON would leave out', () => {
    expect(
      failuresOf(member, { name: 'a', note: [1], home: { city: 'b' }, pets: [{ name: 'c' }], more: undefined }),
    ).toEqual([]);
  });

  it("fails at each other field, at any depth, after the rules' own failures", () => {
    expect(failuresOf(member, { isAdmin: true, home: { zip: null }, pets: [{}, { age: { years: 1 } }] })).toEqual([
      'required@name',
      'unknownField@isAdmin',
      'unknownField@home.zip',
      'unknownField@pets.1.age',
    ]);
  });

  it('fails an object where the rules name no fields', () => {
    expect(failuresOf(member, { name: { $ne: null }, note: [[{ $gt: '' }]] })).toEqual([
      'unknownField@name.$ne',
      'unknownField@note.0.0.$gt',
    ]);
  });

  it('wants an object even if every field is optional, or a list around each', () => {
    for (const body of [null, undefined, '', 7, [], new Map()]) {
      expect(messagesOf(strict(rules({ name: maxLength(9) })), body)).toEqual(['This must be an object.']);
    }
    const list = strict(each(rules({ a: [] })));
    expect([failuresOf(list, [{ a: 1, b: 1 }]), messagesOf(list, null)]).toEqual([
      ['unknownField@0.b'],
      ['This must be a list.'],
    ]);
  });

  it('keeps a name as text, and takes __proto__ for an ordinary field', () => {
    const body: unknown = JSON.parse('{ "__proto__": { "a": 1 }, "constructor": 1, "{field}/<b>": 1, "*": 1 }');
    const report = validate(strict(rules({}), { message: 'No {field}.' }), body);
    expect(rb.toProblemDetails(report).errors.map(({ pointer, detail }) => `${pointer} ${detail}`)).toEqual([
      '#/__proto__ No __proto__.',
      '#/constructor No constructor.',
      '#/%7Bfield%7D~1%3Cb%3E No {field}/<b>.',
      '#/* No *.',
    ]);
    expect(messagesOf(strict(rules({ '*': [] })), { '*': 1, a: 1 })).toEqual(['This field is not allowed.']);
  });

  it('counts every rules for the place, whichever branch runs', () => {
    const entry = strict([
      rules({ id: [] }),
      rb.when(() => false, rules({ a: [] })),
      rb.byKey('kind', { x: rules({ b: [] }) }, []),
    ]);
    expect(failuresOf(entry, { id: 1, a: 1, kind: 'y', b: 1, c: 1 })).toEqual(['unknownField@c']);
  });

  it('takes any key of a record, and goes on into its values', () => {
    expect(failuresOf(strict(eachValue(rules({ a: [] }))), { x: { a: 1 }, y: { b: 1 } })).toEqual(['unknownField@y.b']);
  });

  it("joins a record's rules with those of a key that is also named", () => {
    const record = strict([eachValue(rules({ a: [] })), rules({ x: rules({ b: [] }) })]);
    expect(failuresOf(record, { x: { a: 1, b: 1 }, y: { a: 1, b: 1 } })).toEqual(['unknownField@y.b']);
  });

  it('takes a date, a file, and an object that oneOf or equals asks for, as one value', () => {
    const rule = strict(
      rules({
        day: rb.minDate('2026-01-01'),
        born: rb.ofType('date'),
        file: [],
        size: rb.any([rb.oneOf([{ id: 1 }]), rb.equals({ id: 2 }), []]),
      }),
    );
    const day = { year: 2026, month: 6, day: 15 };
    expectVerdicts(
      rule,
      [
        { day, born: day, file: new File([], 'a'), size: { id: 1 } },
        { day: new Date(2026, 5), size: { id: 2 } },
      ],
      [{ day: { ...day, $ne: 1 } }, { size: { id: 3 } }, { file: day }],
    );
  });

  it('looks into an instance of a class that has rules', () => {
    class Member {
      name = 'a';
      isAdmin = true;
    }
    expect(failuresOf(member, new Member())).toEqual(['unknownField@isAdmin']);
  });

  it('reports a field once when it stands inside another strict', () => {
    expect(failuresOf(each(strict(rules({ owner: member }))), [{ owner: { name: 'a', x: 1 }, x: 1 }])).toEqual([
      'unknownField@0.owner.x',
      'unknownField@0.x',
    ]);
  });

  it('follows rules that contain themselves, in several branches', () => {
    const chain: rb.Rule = rb.any([
      rules({ next: rb.optional(lazy(() => chain)) }),
      rules({ next: lazy(() => chain) }),
    ]);
    const body = Array.from({ length: 60 }).reduce<object>((next) => ({ next }), { x: 1 });
    expect(failuresOf(strict(chain), body)).toEqual([`unknownField@${'next.'.repeat(60)}x`]);
  });

  it('blocks on cyclic and very deep data, and on rules without an end', () => {
    const ring: unknown[] = [];
    ring.push(ring);
    const deep = Array.from({ length: 100_000 }).reduce<unknown>((inner) => [inner], 1);
    expect([ring, deep].flatMap((note) => failuresOf(member, { name: 'a', note }))).toEqual(['circular', 'tooDeep']);
    const endless = (): rb.Rule => lazy(endless);
    expect(messagesOf(strict(endless()), {})).toEqual([UNCHECKED]);
  });

  it('stops at the limit of failures', () => {
    const { failCount, truncated } = validate(strict([]), { a: 1, b: 1, c: 1 }, { maxFailures: 2 });
    expect([failCount, truncated]).toEqual([2, true]);
  });

  it('gives the same report when the run has to wait', async () => {
    const rule = strict(rules({ name: rb.checkAsync('free', () => Promise.resolve(false)) }));
    expect(listed(await rb.validateAsync(rule, { name: 'a', x: 1 }))).toEqual(['free@name', 'unknownField@x']);
  });
});
