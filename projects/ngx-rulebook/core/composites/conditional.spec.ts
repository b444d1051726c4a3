import { equals, firstMatch, optional, required, rules, specification, validate, when } from 'ngx-rulebook/core';
import {
  UNCHECKED,
  breakDown,
  expectVerdicts,
  failing,
  failuresOf,
  messagesOf,
  passing,
  throwing,
  warning,
} from '../spec-support/failures';

describe('optional', () => {
  it('skips its rule on an empty value only', () => {
    expectVerdicts(optional(failing()), [null, undefined, '', []], [0, false, ' ', {}]);
  });
});

describe('when', () => {
  it('asks a function of the parent', () => {
    const signup = rules<{ isCompany: boolean; vatId: string }>({
      vatId: when((_, { parent }) => parent.isCompany, required()),
    });

    expectVerdicts(signup, [{ isCompany: false }, { isCompany: true, vatId: 'a' }], [{ isCompany: true }]);
  });

  it('asks a function, a rule, a list or a specification, and runs one branch', () => {
    const isOne = (value: unknown) => value === 1;
    for (const condition of [isOne, equals(1), [equals(1), warning()], specification(isOne)]) {
      const rule = when(condition, failing('yes'), failing('no'));

      expect([failuresOf(rule, 1), failuresOf(rule, 2)]).toEqual([['yes'], ['no']]);
    }
  });

  it('does not count its condition', () => {
    expect(validate(when([passing(), passing()], passing()), 1).passCount).toBe(1);
  });

  it('blocks, and runs neither branch, when its condition gives no answer', () => {
    for (const condition of [breakDown, throwing(), [failing(), throwing()], () => Promise.resolve(false)]) {
      expect(messagesOf(when(condition, failing(), failing()), 1)).toEqual([UNCHECKED]);
    }
  });

  it('takes options in place of otherwise', () => {
    expect(validate(when([], failing(), { severity: 'Warning' }), 1).warnings).toHaveSize(1);
  });

  it('refuses a flag in place of a condition', () => {
    for (const flag of [true, undefined, null]) {
      expect(() => when(flag as never, required())).toThrowError(/Write \(\) => flag/);
    }
  });
});

describe('firstMatch', () => {
  const cases = [
    [(value: number) => value > 10, failing('large')],
    [(value: number) => value > 0, failing('small')],
  ] as const;

  it('runs only the rule of the first condition that holds', () => {
    expect([20, 5].map((value) => failuresOf(firstMatch(cases, failing('other')), value))).toEqual([
      ['large'],
      ['small'],
    ]);
  });

  it('asks no condition after the one that holds', () => {
    expect(failuresOf(firstMatch([cases[0], [breakDown, []]]), 20)).toEqual(['large']);
  });

  it('fails with no match, unless otherwise says what to do', () => {
    expect(messagesOf(firstMatch(cases), 0)).toEqual(['This kind of value is not supported.']);
    expect(failuresOf(firstMatch(cases, failing('other')), 0)).toEqual(['other']);
    expect(failuresOf(firstMatch(cases, []), 0)).toEqual([]);
  });
});
