import {
  AreEqual,
  AreNotEqual,
  GuidIsValid,
  IsFalse,
  IsNotNullOrUndefined,
  IsNullOrUndefined,
  IsTrue,
  Max,
  Min,
  Range,
  type RulePolicy,
  RuleResult,
  SimpleRule,
  StringIsNotNullEmptyRange,
  StringIsNullEmptyRange,
  StringIsRegExMatch,
} from 'ngx-rulebook/core';
import { UNCHECKED, breakdown } from '../spec-support/failures';
import { Broken, policy } from '../spec-support/policies';

const GUID = '0123abcd-4567-09ef-0123-456789ABCDEF';
const GLOBAL = /^a*$/g;

type Create = (...head: [name: string, message: string, target: unknown]) => RulePolicy;

const CASES: Record<string, [create: Create, valid: unknown[], invalid: unknown[]]> = {
  AreEqual: [(...head) => new AreEqual(...head, 1), [1], ['1', null]],
  'AreEqual on dates': [(...head) => new AreEqual(...head, new Date(1)), [new Date(1)], [new Date(2), 1]],
  AreNotEqual: [(...head) => new AreNotEqual(...head, new Date(1)), [new Date(2), 1, null], [new Date(1)]],
  IsTrue: [(...head) => new IsTrue(...head), [true], [null, undefined, false, 1]],
  IsFalse: [(...head) => new IsFalse(...head), [false], [null, true, 0]],
  IsNullOrUndefined: [(...head) => new IsNullOrUndefined(...head), [null, undefined], ['', 0]],
  IsNotNullOrUndefined: [(...head) => new IsNotNullOrUndefined(...head), ['', 0], [null, undefined]],
  Min: [(...head) => new Min(...head, 0), [0, 1], [-1, null, undefined, '', '5', NaN, true]],
  'Min on text': [(...head) => new Min(...head, 'b'), ['b', 'c'], ['a', 5]],
  'Min on booleans': [(...head) => new Min(...head, true), [true], [false, 1]],
  'Min with no bound': [(...head) => new Min(...head, null as never), [], [null, [], 1]],
  Max: [(...head) => new Max(...head, 0), [0, -1], [1, null, '-1']],
  'Max on dates': [(...head) => new Max(...head, new Date(5)), [new Date(5)], [new Date(6), new Date(NaN), 4]],
  Range: [(...head) => new Range(...head, 0, 2), [0, 1, 2], [-1, 3, null, '1']],
  'Range of one value': [(...head) => new Range(...head, 2, 2), [2], [1]],
  GuidIsValid: [(...head) => new GuidIsValid(...head), [GUID], ['', null, [], `{${GUID}}`]],
  StringIsRegExMatch: [(...head) => new StringIsRegExMatch(...head, GLOBAL), ['a', 'a', ''], ['b', null, ['a']]],
  'StringIsRegExMatch on empty': [(...head) => new StringIsRegExMatch(...head, /a/), [], ['']],
  StringIsNotNullEmptyRange: [
    (...head) => new StringIsNotNullEmptyRange(...head, 0, 2),
    ['a', 'ab'],
    ['', null, 'abc', ['a'], 1],
  ],
  StringIsNullEmptyRange: [
    (...head) => new StringIsNullEmptyRange(...head, 2, 3),
    [null, undefined, '', 'ab', 'abc'],
    ['a', 'abcd', [], 0],
  ],
};

describe('a built-in class rule', () => {
  for (const [name, [create, valid, invalid]] of Object.entries(CASES)) {
    it(`${name} passes just the values that it is for`, () => {
      const passed = [...valid, ...invalid].filter((target) => create('rule', 'No.', target).execute().isValid);

      expect(passed).toEqual(valid);
    });
  }

  it('is not displayable unless told to be', () => {
    expect(Object.values(CASES).filter(([create]) => create('a', 'No.', 1).isDisplayable)).toEqual([]);
    expect(
      [new Min('a', 'No.', 1, 2, true), new Range('a', 'No.', 1, 2, 3, true)].map((rule) => rule.isDisplayable),
    ).toEqual([true, true]);
  });

  it('passes once its target is mended', () => {
    for (const rule of [new Min('age', 'No.', 0, 1), new Range('age', 'No.', 0, 1, 9)]) {
      expect(rule.execute().isValid).toBeFalse();
      rule.target = 5;
      expect([rule.render().isValid, rule.execute().isValid, rule.isValid]).toEqual([true, true, true]);
    }
  });

  it('shows only its own message when it is a range', () => {
    const result = new Range('age', 'From 1 to 9.', 0, 1, 9, true).execute();

    expect([result.message, result.target]).toEqual(['From 1 to 9.', 0]);
    expect(result.children?.map(({ name, isDisplayable }) => [name, isDisplayable])).toEqual([['min', false]]);
  });

  it('keeps a rule that was added to a range, run after run', () => {
    const range = new Range('age', 'No.', 5, 1, 9);
    range.rules.push(policy('extra', false));
    range.execute();

    expect([range.execute().isValid, range.results.length]).toEqual([false, 4]);
  });

  it('says what to change when its operands make no sense', () => {
    expect(() => new Range('age', 'No.', 1, 5, 1)).toThrowError(RangeError, /'age' allows nothing/);
    expect(String(new StringIsRegExMatch('a', 'No.', 'a', 'a' as never).execute().cause)).toContain('takes a RegExp');
  });
});

describe("an application's SimpleRule", () => {
  class IsEven extends SimpleRule {
    constructor(public target: number) {
      super('even', 'Enter an even number.', true);
    }

    override render(): RuleResult {
      if (this.target % 2) this.isValid = false;
      return new RuleResult(this, this.target);
    }
  }

  it('gives a result with its rule and its target', () => {
    const rule = Object.assign(new IsEven(1), { source: 'maths' });

    expect({ ...rule.execute() }).toEqual({
      isValid: false,
      name: 'even',
      message: 'Enter an even number.',
      severity: 'Exception',
      isDisplayable: true,
      source: 'maths',
      params: {},
      path: [],
      rulePolicy: rule,
      target: 1,
    });
  });

  it('starts afresh each time, and leaves an earlier result as it was', () => {
    const rule = new IsEven(1);
    const first = rule.execute();
    rule.target = 2;

    expect([rule.execute().isValid, rule.result?.isValid, first.isValid]).toEqual([true, true, false]);
  });

  it('blocks with the cause when it throws, whatever its severity', () => {
    const rule = Object.assign(new Broken(), { severity: 'Warning' });

    expect(rule.execute()).toEqual(
      jasmine.objectContaining({ isValid: false, severity: 'Exception', message: UNCHECKED, cause: breakdown }),
    );
    expect(rule.isValid).toBeFalse();
  });

  it('blocks when render gives no result, or a promise', () => {
    const causeOf = (result: unknown) => String(Object.assign(new IsEven(2), { render: () => result }).execute().cause);

    expect(causeOf(undefined)).toContain("render() of 'even' must set isValid");
    expect(causeOf(Promise.resolve({ isValid: true }))).toContain('promise');
  });
});
