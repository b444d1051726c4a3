import { eachValue, max, min, required } from 'ngx-rulebook/core';
import { expectVerdicts, failuresOf, messagesOf } from '../spec-support/failures';

describe('eachValue', () => {
  it('checks every value at its key, whatever that is called', () => {
    const record: unknown = JSON.parse('{ "a": 1, "b": 0, "__proto__": 0, "constructor": 0 }');
    expect(failuresOf(eachValue(min(1)), record)).toEqual(['min@b', 'min@__proto__', 'min@constructor']);
  });

  it('passes a missing or an empty record, and checks a key whose value is undefined', () => {
    expectVerdicts(eachValue(required()), [null, undefined, {}], [{ a: undefined }]);
  });

  it('gives the record as the parent', () => {
    expect(failuresOf(eachValue<number>(max(({ parent }) => parent['top'])), { top: 2, a: 3 })).toEqual(['max@a']);
  });

  it('fails on what is no record, rather than pass its items unseen', () => {
    for (const value of ['a', 1, [0], new Map([['a', 0]])]) {
      expect(messagesOf(eachValue(min(1)), value)).toEqual(['This must be an object.']);
    }
  });
});
