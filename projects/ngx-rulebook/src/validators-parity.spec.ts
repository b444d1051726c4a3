import { FormControl, type ValidatorFn, Validators } from '@angular/forms';
import fc from 'fast-check';
import { toValidator } from 'ngx-rulebook';
import { email, max, maxLength, min, minLength, pattern, required } from 'ngx-rulebook/core';

type AnyRule = Parameters<typeof toValidator>[0];

const RUNS = { seed: 11, numRuns: 500 };

const empty = fc.constantFrom(null, undefined, '', [], new Set());
const list = fc.array(fc.nat(), { maxLength: 6 });
const text = fc.oneof(fc.string({ maxLength: 6 }), fc.string({ unit: 'binary', maxLength: 4 }));
const textOf = (units: string[], maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });

/**
 * A control's errors, with `true` for one that has no parameters, as Angular writes it, and without the two
 * additions: the message, and the mark of a list.
 */
function errorsOf(validator: ValidatorFn, value: unknown): Record<string, unknown> {
  const control = new FormControl<unknown>(null, validator);
  control.setValue(value);
  const entries = Object.entries(control.errors ?? {}).map(([name, error]: [string, object]): [string, unknown] => {
    const params = Object.entries(error).filter(([key]) => key !== 'message' && key !== 'isList');
    return [name, params.length ? Object.fromEntries(params) : true];
  });
  return Object.fromEntries(entries);
}

function expectSame(rule: AnyRule, validator: ValidatorFn, value: unknown): void {
  expect(errorsOf(toValidator(rule), value)).toEqual(errorsOf(validator, value));
}

const angularRequired: ValidatorFn = (control) => Validators.required(control);
const angularEmail: ValidatorFn = (control) => Validators.email(control);

describe("beside Angular's Validators, the rules give the same keys and parameters", () => {
  it('for required, on anything but blank text and NaN', () => {
    const values = fc
      .oneof(empty, text, fc.anything())
      .filter((value) => (typeof value === 'string' ? !/^[\s\p{Cc}\p{DI}]+$/u.test(value) : !Number.isNaN(value)));

    fc.assert(
      fc.property(values, (value) => {
        expectSame(required(), angularRequired, value);
      }),
      RUNS,
    );
  });

  it('for minLength and maxLength, on text, lists and sets', () => {
    const values = fc.oneof(
      empty,
      text,
      list,
      list.map((items) => new Set(items)),
    );

    fc.assert(
      fc.property(fc.nat(6), values, (bound, value) => {
        expectSame(minLength(bound), Validators.minLength(bound), value);
        expectSame(maxLength(bound), Validators.maxLength(bound), value);
      }),
      RUNS,
    );
  });

  it('for min and max, on numbers and on text that is wholly one', () => {
    const quarter = fc.integer({ min: -12, max: 12 }).map((quarters) => quarters / 4);
    const values = fc.oneof(empty, quarter, quarter.map(String), fc.double({ noNaN: true }), fc.bigInt(-4n, 4n));

    fc.assert(
      fc.property(quarter, values, (bound, value) => {
        expectSame(min(bound), Validators.min(bound), value);
        expectSame(max(bound), Validators.max(bound), value);
      }),
      RUNS,
    );
  });

  it('for pattern, given as text or as a RegExp', () => {
    const sources = fc.constantFrom('', 'a+', '^a', 'b$', '^a.$', '(a|b)', '\\d*', /a/, /^B+$/i, /^a$/m);

    fc.assert(
      fc.property(sources, fc.oneof(empty, textOf(['a', 'b', '1', '$', '\n'], 3)), (source, value) => {
        expectSame(pattern(source), Validators.pattern(source), value);
      }),
      RUNS,
    );
  });

  it('for email, on addresses and on near misses', () => {
    const part = textOf(['a', 'a', 'Z', '0', 'ab', '.', '-', 'a'.repeat(30), 'b'.repeat(61)], 5);
    const inserted = fc.tuple(fc.emailAddress(), fc.nat(30), fc.string({ unit: 'binary-ascii', maxLength: 1 }));
    const values = fc.oneof(
      fc.oneof(empty, text, fc.constantFrom('ſ@a', 'a@\u212A')),
      fc.tuple(part, part).map((parts) => parts.join('@')),
      inserted.map(([address, index, sign]) => address.slice(0, index) + sign + address.slice(index)),
    );

    fc.assert(
      fc.property(values, (value) => {
        expectSame(email(), angularEmail, value);
      }),
      { ...RUNS, numRuns: 2000 },
    );
  });
});

describe("the rules block, where Angular's Validators let through,", () => {
  const differences: Record<string, [AnyRule & { name: string }, ValidatorFn, unknown[]]> = {
    'blank text in required': [required(), angularRequired, [' ', '\t\n', '\u200B']],
    'what has no value in required': [required(), angularRequired, [NaN, new Date(NaN), new Map()]],
    'a match of only one end in pattern': [pattern('a|b'), Validators.pattern('a|b'), ['ax', 'xb']],
    'half a number in min': [min(1), Validators.min(1), ['12abc', 'abc', '1e3', ' 5', NaN, true]],
    'half a number in max': [max(1.5), Validators.max(1.5), ['1,9', {}]],
    'what has no length in minLength': [minLength(1), Validators.minLength(1), [5, { length: 1 }]],
    'what has no length in maxLength': [maxLength(1), Validators.maxLength(1), [55, true]],
    'what is not text in pattern': [pattern('\\d'), Validators.pattern('\\d'), [5, ['5']]],
    'what is not text in email': [email(), angularEmail, [['a@b']]],
  };

  for (const [name, [rule, validator, values]] of Object.entries(differences)) {
    it(name, () => {
      for (const value of values) {
        expect(errorsOf(validator, value)).toEqual({});
        expect(Object.keys(errorsOf(toValidator(rule), value))).toEqual([rule.name]);
      }
    });
  }
});
