import {
  RuleViolationError,
  any,
  assertValid,
  check,
  checkAsync,
  each,
  firstFailure,
  lazy,
  not,
  passes,
  required,
  rules,
  validate,
  when,
} from 'ngx-rulebook/core';
import { breakdown, failing, failuresOf, passing, warning } from '../spec-support/failures';

describe('validate', () => {
  it('gives a report of plain data', () => {
    const report = validate(rules({ a: [passing(), failing()], b: [warning(), passing(), passing()] }), {});

    expect(report).toEqual({
      isValid: false,
      failures: [report.errors[0], report.warnings[0]],
      errors: [jasmine.objectContaining({ name: 'failing' })],
      warnings: [jasmine.objectContaining({ name: 'warning' })],
      passCount: 3,
      failCount: 2,
      outputs: {},
    });
    expect(JSON.parse(JSON.stringify(report))).toEqual(report);
  });

  it('shares nothing between reports', () => {
    const rule = required();
    const [valid, invalid] = [validate(rule, 'a'), validate(rule, '')];
    const expected = structuredClone([valid, invalid]);
    valid.errors.push(invalid.errors[0]);
    Object.assign(invalid.errors[0].params, { changed: true });
    Object.assign(valid.outputs, { changed: true });

    expect([validate(rule, 'a'), validate(rule, '')]).toEqual(expected);
    expect([valid.failures, valid.warnings]).toEqual([[], []]);
  });

  it('can be called from inside a rule of the same tree', () => {
    const nested = check('nested', (value): boolean => value == null || passes(tree, value));
    const tree = rules({ inner: nested, name: required() });

    expect(failuresOf(tree, { inner: { inner: null } })).toEqual(['nested@inner', 'required@name']);
  });

  it('throws for a tree that holds an async rule, even one that would not run', () => {
    const hidden = rules({ a: when(() => false, each(lazy(() => checkAsync('later', () => true)))) });

    for (const run of [validate, passes, assertValid]) {
      expect(() => run(hidden, {})).toThrowError(/hold an async rule\. Run them with validateAsync/);
    }
  });

  it('finds an async rule at the end of a large tree', () => {
    const large = [...Array.from({ length: 1500 }, () => required()), checkAsync('last', () => true)];

    expect(() => validate(large, 1)).toThrowError(/validateAsync/);
  });

  it('throws the reason of a signal that is aborted', () => {
    expect(() => validate([], 1, { signal: AbortSignal.abort(breakdown) })).toThrow(breakdown);
  });
});

describe('passes', () => {
  it('stops as soon as the verdict is known, and makes no message', () => {
    const later = jasmine.createSpy();
    const row = rules(
      { a: [failing('a', { message: later }), check('b', later)], c: check('c', later) },
      check('d', later),
    );

    expect(passes(each(row), [{}, {}])).toBeFalse();
    expect(later).not.toHaveBeenCalled();
  });

  it('goes on past a warning', () => {
    expect([passes([warning(), passing()], 1), passes([warning(), failing()], 1)]).toEqual([true, false]);
  });
});

describe('assertValid', () => {
  it('gives the report of a valid value', () => {
    expect(assertValid(warning(), 1).warnings).toHaveSize(1);
  });

  it('throws an error that holds the report, and names rules and fields but no value', () => {
    const rule = [failing(), rules({ a: rules({ b: failing() }) })];

    expect(() => assertValid(rule, { a: { b: 'secret' } })).toThrowMatching(
      (error) =>
        error instanceof RuleViolationError &&
        error.report.errors.length === 2 &&
        String(error) === 'RuleViolationError: The value is not valid: failing, failing at a.b.',
    );
  });

  it('keeps that message short', () => {
    expect(() => assertValid(each(required()), Array(7))).toThrowError(/required at 4, and 2 more\.$/);
    expect(() => assertValid(each(required()), Array(5))).toThrowError(/required at 4\.$/);
    expect(() => assertValid(warning(), 1, { maxFailures: 1 })).toThrowError(/stopped at maxFailures/);
  });
});

describe('a run with tags', () => {
  const draft = { tags: ['draft'] };

  it('runs only rules with one of the tags, on themselves or above', () => {
    const order = rules({
      a: [failing('tagged', { tags: ['other', 'draft'] }), failing('untagged')],
      b: each(failing('inherited'), draft),
      c: failing('final', { tags: ['final'] }),
    });

    expect(failuresOf(order, { b: [1, 2] }, draft)).toEqual(['tagged@a', 'inherited@b.0', 'inherited@b.1']);
    expect(failuresOf(order, { b: [1] }, { tags: [] })).toEqual([]);
    expect(failuresOf(order, { b: [1] })).toHaveSize(4);
  });

  it('asks conditions in full', () => {
    expect(failuresOf(when(failing(), failing('yes', draft), failing('no', draft)), 1, draft)).toEqual(['no']);
    expect(failuresOf(when([], [failing('yes', draft), failing('untagged')]), 1, draft)).toEqual(['yes']);
  });

  it('takes a rule that is left out neither for a pass nor for a failure', () => {
    expect(failuresOf(any([passing(), failing('a', draft)]), 1, draft)).toEqual(['any']);
    expect(failuresOf([not(passing()), any([failing()])], 1, draft)).toEqual([]);
    expect(failuresOf(firstFailure([failing(), failing('b', draft)]), 1, draft)).toEqual(['b']);
  });

  it('gives no verdict for a composite whose chosen branch is left out', () => {
    const chosen = when([], passing(), passing('other', draft));

    expect(failuresOf([not(chosen), any([chosen])], 1, draft)).toEqual([]);
  });
});
