import {
  type Rule,
  all,
  any,
  each,
  email,
  equals,
  min,
  minLength,
  not,
  ofType,
  uuid,
  validate,
  when,
} from 'ngx-rulebook/core';
import {
  INVALID,
  UNCHECKED,
  expectVerdicts,
  failing,
  failuresOf,
  messagesOf,
  passing,
  throwing,
  warning,
} from '../spec-support/failures';

describe('any', () => {
  it('passes with the first rule that does, and runs no more', () => {
    expect(failuresOf(any([failing(), passing(), throwing()]), 1)).toEqual([]);
  });

  it('fails once, with its own message', () => {
    expect(messagesOf(any([email(), uuid()], { message: 'Enter an address or an id.' }), 'x')).toEqual([
      'Enter an address or an id.',
    ]);
    expect(messagesOf(any([failing()]), 1)).toEqual([INVALID]);
    expect(messagesOf(any([]), 1)).toEqual([INVALID]);
  });

  it('keeps the warnings and passes of the chosen alternative only', () => {
    const report = validate(
      any([
        [warning('lost'), passing(), failing()],
        [warning('kept'), passing()],
      ]),
      1,
    );

    expect([report.warnings.map(({ name }) => name), report.passCount]).toEqual([['kept'], 1]);
  });

  it('keeps the warning of a group that speaks for its rules', () => {
    expect(messagesOf(any([all([failing()], { message: 'Unusual.', severity: 'Warning' })]), 1)).toEqual(['Unusual.']);
  });

  it('reports a rule that threw, unless another alternative passes', () => {
    expect(failuresOf(any([throwing(), failing()]), 1)).toEqual(['throwing']);
    expect(failuresOf([failing('before'), any([throwing(), warning()])], 1)).toEqual(['before', 'warning']);
  });
});

describe('not', () => {
  it('passes where its rule blocks', () => {
    expectVerdicts(not(equals(1)), [2], [1]);
    expectVerdicts(not(not(equals(1))), [1], [2]);
    expect(messagesOf(not(passing()), 1)).toEqual(['This value is not allowed.']);
  });

  it('takes a warning for a pass, and does not show it', () => {
    expect(failuresOf(not(warning()), 1)).toEqual(['not']);
  });

  it('counts as one rule', () => {
    expect(validate(not([passing(), passing(), failing()]), 1).passCount).toBe(1);
  });

  it('never turns a rule that threw into a pass', () => {
    for (const inner of [
      throwing(),
      [failing(), throwing()],
      any([throwing()]),
      when(throwing(), []),
      not(throwing()),
    ]) {
      expect(messagesOf(not(inner), 1)).toEqual([UNCHECKED]);
    }
  });

  it('stays a failure on a type that its rule cannot judge', () => {
    for (const inner of [minLength(3), not(minLength(3)), any([minLength(3), email()]), each([])]) {
      expect(failuresOf(not<never>(inner) as Rule, 5)).toEqual(['not']);
    }
  });

  it('stays a failure on such a type when the tags leave the other alternatives out', () => {
    const draft = { tags: ['draft'] };

    expect(failuresOf(not(any([passing(), minLength(3, draft)])), 5, draft)).toEqual(['not']);
  });

  it('passes when one alternative could judge the type, and when the type is the question', () => {
    expect(failuresOf(not(any<string>([minLength(3), min(9)])), 5)).toEqual([]);
    expect(failuresOf(not(ofType('string')), 5)).toEqual([]);
  });
});
