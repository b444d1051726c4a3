import {
  Severity,
  all,
  check,
  each,
  firstFailure,
  min,
  optional,
  passes,
  pattern,
  required,
  rules,
  validate,
} from 'ngx-rulebook/core';
import {
  UNCHECKED,
  breakDown,
  failing,
  failuresOf,
  listed,
  messagesOf,
  passing,
  throwing,
  warning,
} from '../spec-support/failures';

describe("a rule's options", () => {
  it('shape its result', () => {
    const options = { name: 'adult', message: 'From {min}.', isDisplayable: false, source: 'law', at: 'age' };

    expect(validate(min(18, { ...options, severity: Severity.Information }), 3).failures).toEqual([
      {
        isValid: false,
        name: 'adult',
        message: 'From 18.',
        template: 'From {min}.',
        severity: 'Information',
        isDisplayable: false,
        source: 'law',
        params: { min: 18, actual: 3 },
        path: ['age'],
      },
    ]);
  });

  it('leave a value valid when only a warning or information fails', () => {
    const report = validate([warning(), failing('hint', { severity: Severity.Information })], 1);

    expect([report.isValid, report.errors, listed(report)]).toEqual([true, [], ['warning', 'hint']]);
    expect(report.warnings.map(({ name }) => name)).toEqual(['warning']);
  });

  it('block with a severity that is misspelt, and when not displayable', () => {
    expect(passes(failing('a', { severity: 'warning' as never }), 1)).toBeFalse();
    expect(passes(failing('a', { isDisplayable: false }), 1)).toBeFalse();
  });

  it('order rules by priority, where ties keep their order', () => {
    const list = [3, 1, 2, 1].map((priority, index) => failing(`${priority}${'abcd'[index]}`, { priority }));

    expect(failuresOf(list, 1)).toEqual(['1b', '1d', '2c', '3a']);
  });

  it('cannot be changed once the rule is made', () => {
    const options = { name: 'before' };
    const list = [required(options)];
    const rule = all(list);
    options.name = 'after';
    list.push(failing());

    expect(failuresOf(rule, '')).toEqual(['before']);
    expect(Object.isFrozen(rule)).toBeTrue();
  });
});

describe('a message', () => {
  it('fills the placeholders that it knows, and leaves the rest', () => {
    const message = '{min}, {{min}}, {other}, {constructor}, }{ {min';

    expect(messagesOf(min(2, { message }), 1)).toEqual(['2, {2}, {other}, {constructor}, }{ {min']);
  });

  it('stays right among more templates than are remembered', () => {
    const numbers = Array.from({ length: 1500 }, (_, index) => index);
    const list = numbers.map((index) => min(2, { message: `${index}:{min}` }));

    expect(messagesOf(list, 1)).toEqual(numbers.map((index) => `${index}:2`));
  });

  it('never evaluates what a user typed', () => {
    const typed = '{requiredPattern} $& ${1} <img src=x>';

    expect(messagesOf(pattern('a', { message: 'Not {actualValue}.' }), typed)).toEqual([`Not ${typed}.`]);
  });

  it('can be a function of the result, which holds the default', () => {
    const rule = min(2, { message: ({ message, params }) => `${String(params['actual'])}? ${message} {min}` });

    expect(messagesOf(rule, 1)).toEqual(['1? Enter 2 or more. {min}']);
    expect(validate(rule, 1).errors[0].template).toBeUndefined();
  });

  it('blocks neutrally when its function throws', () => {
    expect(messagesOf(required({ message: breakDown }), '')).toEqual([UNCHECKED]);
  });

  it('is not made for a rule that passes', () => {
    expect(failuresOf(required({ message: breakDown }), 'a')).toEqual([]);
  });
});

describe("a composite's options", () => {
  it('make a group with a message fail once, in place of its rules', () => {
    const group = all([failing('a'), warning(), failing('b')], { name: 'password', message: 'Too weak.' });

    expect(failuresOf([failing('before'), group], 1)).toEqual(['before', 'password', 'warning']);
    expect(messagesOf(optional(rules({ a: required() }), { message: 'Incomplete.' }), {})).toEqual(['Incomplete.']);
    expect(failuresOf(firstFailure([passing(), warning()], { message: 'Unused.' }), 1)).toEqual(['warning']);
  });

  it('never hide a rule that threw behind that message', () => {
    expect(messagesOf(all([throwing()], { message: 'No.' }), 1)).toEqual([UNCHECKED]);
    expect(messagesOf(all([throwing(), failing()], { message: 'No.' }), 1)).toEqual(['No.', UNCHECKED]);
  });

  it('keep the message of rules and each for their own failure', () => {
    const list = each(required(), { message: 'Send a list.' });

    expect([messagesOf(list, 1), messagesOf(list, [''])]).toEqual([['Send a list.'], ['This field is required.']]);
  });

  it('soften the failures beneath, but for those of a rule that threw', () => {
    const advice = rules({ a: required(), b: failing('b', { severity: 'Information' }) }, { severity: 'Warning' });

    expect(validate(advice, {}).failures.map(({ severity }) => severity)).toEqual(['Warning', 'Information']);
    expect([passes(advice, {}), passes(advice, 'no object')]).toEqual([true, true]);
    expect(failuresOf(firstFailure([advice, failing()]), {})).toContain('failing');
    expect(passes(all([failing(), throwing()], { severity: 'Warning' }), 1)).toBeFalse();
  });

  it('never harden a warning', () => {
    expect(validate(all([warning()], { severity: 'Exception' }), 1).isValid).toBeTrue();
  });

  it('hand down isDisplayable, and a source to rules that have none', () => {
    const group = all([failing('a'), failing('b', { source: 'own' })], { isDisplayable: false, source: 'group' });

    expect(validate([failing('outside'), group], 1).errors.map((error) => [error.isDisplayable, error.source])).toEqual(
      [
        [true, undefined],
        [false, 'group'],
        [false, 'own'],
      ],
    );
  });

  it('change nothing that they do not name', () => {
    expect(validate(all([failing()], { at: [] }), 1)).toEqual(validate(failing(), 1));
  });

  it('hand down `at` to failures that have no field of their own', () => {
    const group = all([failing('a'), failing('b', { at: 'from' }), rules({ c: required() })], { at: 'to' });

    expect(failuresOf(rules({ stay: group }), {})).toEqual(['a@stay.to', 'b@stay.from', 'required@stay.c']);
  });

  it('leave a passing rule passing', () => {
    expect(validate(all([check('a', () => true)], { source: 'x', message: 'No.' }), 1).passCount).toBe(1);
  });
});
