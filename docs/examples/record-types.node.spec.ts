import { RuleViolationError, passes, walk } from 'ngx-rulebook/core';
import { type Reading, accept, counts, lenientRules, readingRules, reasons, verdict } from './record-types';

function reading(kind: string): Reading {
  return { kind, ...Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`channel${n}`, n ? 1 : 150])) };
}

describe('the example of many record types', () => {
  it('holds 200 rules, and gives a record only the 20 of its kind', () => {
    expect([...walk(readingRules)].filter(({ kind }) => kind === 'required' || kind === 'range')).toHaveSize(200);
    expect(counts(reading('meter0'))).toEqual([19, 1]);
    expect(counts(reading('meter1'))).toEqual([20, 0]);
  });

  it('gives a verdict, the reasons, or an exception', () => {
    expect([verdict(reading('meter0')), verdict(reading('meter1'))]).toEqual([false, true]);
    expect(reasons(reading('meter0'))).toEqual(['Enter a number from 0 to 100.']);
    expect(() => {
      accept(reading('meter0'));
    }).toThrowError(RuleViolationError, /range at channel0/);
  });

  it('fails an unknown kind unless told otherwise', () => {
    expect([verdict(reading('clock')), passes(lenientRules, reading('clock'))]).toEqual([false, true]);
  });
});
