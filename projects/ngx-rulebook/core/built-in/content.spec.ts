import fc from 'fast-check';
import { equals, not, notEquals, oneOf, passes, rules, sameAs, unique, validate } from 'ngx-rulebook/core';
import { expectVerdicts, failuresOf, messagesOf } from '../spec-support/failures';

/** What each of the five rules says of whether two values are equal. */
function answers(a: unknown, b: unknown): boolean[] {
  return [
    passes(equals(a), b),
    !passes(notEquals(a), b),
    passes(oneOf([[a]]), [b]),
    passes(rules({ b: sameAs('a') }), { a, b }),
    !passes(unique(), [[a], [b]]),
  ];
}

function ring(): object {
  const object = { next: {} };
  object.next = [object];
  return object;
}

function nested(levels: number): unknown {
  let value: unknown = 1;
  for (let level = 0; level < levels; level++) value = [value];
  return value;
}

describe('comparing by content', () => {
  it('takes for equal what JSON would carry alike', () => {
    const pairs = [
      [
        { a: 1, b: [2] },
        { b: [2], a: 1 },
      ],
      [{ a: undefined }, Object.create(null)],
      [{ at: new Date(5) }, { at: new Date(5) }],
      [new Date(5), new Date(5).toJSON()],
      [
        [0, 'a'.repeat(300)],
        [-0, 'a'.repeat(300)],
      ],
    ];
    for (const [a, b] of pairs) expect(answers(a, b)).withContext(JSON.stringify(a)).not.toContain(false);
  });

  it('keeps apart types, order in lists, and what JSON cannot carry', () => {
    class Point {
      x = 1;
    }
    const pairs = [
      [
        [1, 2],
        [2, 1],
      ],
      [[], {}],
      [[1], ['1']],
      [['a,b'], ['a', 'b']],
      [['a,1"b'], ['a', 'b']],
      [{ a: 11 }, { a1: 1 }],
      [[1n], [1]],
      [[true], ['#0']],
      [['a'.repeat(300)], [`${'a'.repeat(299)}b`]],
      [{ a: null }, {}],
      [JSON.parse('{ "__proto__": 1 }'), {}],
      [new Point(), new Point()],
      [[new File([], 'a')], [new File([], 'a')]],
      [new Date(NaN), null],
    ];
    for (const [a, b] of pairs) expect(answers(a, b)).withContext(fc.stringify(a)).not.toContain(true);
  });

  it("agrees with the test framework's deep equality", () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(0, '0', null),
        fc.array(tie('value'), { maxLength: 1 }),
        fc.dictionary(fc.constantFrom('0', 'a'), tie('value'), { noNullPrototype: true }),
      ),
    }));
    fc.assert(
      fc.property(value, value, (a, b) => {
        if (answers(a, b).every(Boolean)) expect(a).toEqual(b);
        else expect(a).not.toEqual(b);
        expect(new Set(answers(a, b))).toHaveSize(1);
      }),
      { seed: 13, numRuns: 500 },
    );
  });

  it('ends on cyclic and very deep values with a failure that blocks, and that not cannot turn', () => {
    for (const [name, make] of Object.entries({ circular: ring, tooDeep: () => nested(100_000) })) {
      for (const rule of [equals(make()), notEquals(make()), not(equals(make())), oneOf([make()])]) {
        expect(failuresOf(rule, make())).toEqual([name]);
      }
      expect(failuresOf(unique(), [make()])).toEqual([name]);
      expect(failuresOf(rules({ b: sameAs('a') }), { a: make(), b: make() })).toEqual([`${name}@b`]);
    }
  });

  it('finds a cyclic option that is the very one chosen', () => {
    const options = [ring(), ring()];
    expectVerdicts([oneOf(options), equals(options[1]), notEquals('a')], [options[1]], []);
  });

  it('reads a part that is shared only once', () => {
    const doubled = () => Array.from({ length: 200 }).reduce<unknown>((part) => [part, part], 1);
    expect(passes(equals(doubled()), doubled())).toBeTrue();
  });

  it('does not print an object into a message', () => {
    expect(messagesOf(equals({ id: 1 }), 2)).toEqual(['This is not the expected value.']);
  });
});

describe('an operand that is a function', () => {
  const change = rules<{ current: string; next: string; again: string }>({
    next: notEquals(({ parent }) => parent.current),
    again: equals(({ parent }) => parent.next),
  });

  it('is compared by what it gives, which is the parameter', () => {
    expect(passes(change, { current: 'a', next: 'b', again: 'b' })).toBeTrue();
    expect(validate(change, { current: 'a', next: 'a' }).errors.map(({ params }) => params)).toEqual([
      { forbidden: 'a' },
      { expected: 'a' },
    ]);
  });
});
