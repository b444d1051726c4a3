import { type Report, convert, matchOutcome, range, required, toInteger, validate } from 'ngx-rulebook/core';
import { failing, throwing, warning } from '../spec-support/failures';

describe('matchOutcome', () => {
  const outcomeOf = (report: Report) =>
    matchOutcome(report, {
      valid: () => 'valid',
      byRule: { required: () => 'missing', convert: () => 'not a number', range: () => 'out of range' },
      otherwise: ({ name }) => `other: ${name}`,
    });

  it('calls the handler of the first blocking failure', () => {
    const age = [warning('range'), convert(toInteger(), [required(), range(1, 9)])];

    expect(['', 'x', '10', '5'].map((text) => outcomeOf(validate(age, text)))).toEqual([
      'missing',
      'not a number',
      'out of range',
      'valid',
    ]);
  });

  it('leaves to otherwise an unlisted rule, one that threw, and a run that was cut short', () => {
    expect(outcomeOf(validate(failing('toString'), 1))).toBe('other: toString');
    expect(outcomeOf(validate(throwing('range'), 1))).toBe('other: range');
    expect(outcomeOf(validate(warning('range'), 1, { maxFailures: 1 }))).toBe('other: range');
    expect(matchOutcome(validate(failing(), 1), { valid: () => 1, otherwise: () => 2 })).toBe(2);
  });
});
