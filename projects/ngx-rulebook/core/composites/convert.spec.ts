import { check, convert, isNil, min, not, required, rules, toNumber } from 'ngx-rulebook/core';
import { INVALID, UNCHECKED, breakDown, failing, failuresOf, messagesOf } from '../spec-support/failures';

describe('convert', () => {
  it("checks what the parser makes, at the value's own path, and leaves the value alone", () => {
    const record = Object.freeze({ age: ' 0 ' });
    const age = convert(toNumber(), [check('isZero', (value) => value === 0), min(18)]);

    expect(failuresOf(rules({ age }), record)).toEqual(['min@age']);
  });

  it('gives the rule null for a missing value, without asking the parser', () => {
    for (const value of [null, undefined, '']) {
      expect(failuresOf(convert(breakDown, [isNil(), required()]), value)).toEqual(['required']);
    }
  });

  it('fails once when the parser cannot read the value', () => {
    for (const unread of [undefined, null, NaN]) {
      const rule = convert(() => unread, failing());

      expect([failuresOf(rule, 'x'), messagesOf(rule, 'x')]).toEqual([['convert'], [INVALID]]);
    }
    expect(failuresOf(not(convert(toNumber(), min(1))), 'x')).toEqual(['not']);
  });

  it('blocks when the parser throws or gives a promise', () => {
    const later = convert(() => Promise.resolve(1), []);

    expect(messagesOf([convert(breakDown, []), later], 'x')).toEqual([UNCHECKED, UNCHECKED]);
  });

  it('refuses a parser that is no function', () => {
    expect(() => convert(required() as never, [])).toThrowError(/takes a parser/);
  });
});
