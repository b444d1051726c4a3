import { isFalse, isNil, isNotNil, isTrue, ofType, required, validate } from 'ngx-rulebook/core';
import { expectVerdicts, messagesOf } from '../spec-support/failures';

describe('required', () => {
  it('fails on empty values and blank text, and passes 0 and false', () => {
    expectVerdicts(
      required(),
      [0, false, 'a', ' a ', 'é', [null], {}, new Set([1])],
      [null, undefined, '', '   ', '\t\n', '\u00A0', '\u3000', [], new Set()],
    );
  });

  it('fails on text with nothing to see, and passes what is visible beside it', () => {
    const invisible = Array.from('\u200B\u200D\u2060\uFEFF\u00AD\u200E\u202E\u3164\u115F\u2800\uFE0F\u0085\0\u{E0020}');

    expectVerdicts(
      required(),
      invisible.map((sign) => `${sign}a`),
      [...invisible, invisible.join(' ')],
    );
  });

  it('fails on whatever has no items or no value', () => {
    expectVerdicts(
      required(),
      [new Map([[1, 1]]), new Uint8Array(1), new File([], 'a'), { length: 0, size: 0, toJSON: null }],
      [new Map(), new Uint8Array(0), NaN, new Date(NaN)],
    );
  });

  it('does not trim the spaces away', () => {
    const record = { name: '   ' };

    expect(validate(required(), record.name).errors).toEqual([
      {
        isValid: false,
        name: 'required',
        message: 'This field is required.',
        severity: 'Exception',
        isDisplayable: true,
        params: {},
        path: [],
      },
    ]);
    expect(record.name).toBe('   ');
  });
});

describe('the is… rules', () => {
  it('take only the very boolean', () => {
    expectVerdicts(isTrue(), [true], [false, null, undefined, '', 1, 'true']);
    expectVerdicts(isFalse(), [false], [true, null, undefined, '', 0, 'false']);
  });

  it('count only null and undefined as nil', () => {
    expectVerdicts(isNil(), [null, undefined], ['', 0, false, []]);
    expectVerdicts(isNotNil(), ['', 0, false, []], [null, undefined]);
  });

  it('each have a name and a message of their own', () => {
    const { errors } = validate([isTrue(), isFalse(), isNil()], 1);

    expect([...errors, ...validate(isNotNil(), null).errors].map(({ name, message }) => [name, message])).toEqual([
      ['isTrue', 'This must be selected.'],
      ['isFalse', 'This must not be selected.'],
      ['isNil', 'This must not be given.'],
      ['isNotNil', 'This must be given.'],
    ]);
  });
});

describe('ofType', () => {
  it('passes only its type, null and undefined', () => {
    expectVerdicts(ofType('string'), ['', 'a', null, undefined], [1, [], ['a'], {}]);
    expectVerdicts(ofType('number'), [0, -1.5, null], ['', '1', NaN, Infinity, 1n, []]);
    expectVerdicts(ofType('boolean'), [true, false, null], ['', 'true', 0]);
    expectVerdicts(ofType('date'), [new Date(0), '2024-02-29', null], ['', '2023-02-29', new Date(NaN), 0]);
    expectVerdicts(ofType('list'), [[], [1], null], ['', { length: 0 }, new Set()]);
  });

  it('says which type it wants', () => {
    const types = (['string', 'number', 'boolean', 'date', 'list'] as const).map((type) => ofType(type));

    expect(messagesOf(types, {})).toEqual([
      'Enter text.',
      'Enter a number.',
      'Choose yes or no.',
      'Enter a date.',
      'This must be a list.',
    ]);
    expect(validate(ofType('list'), 1).errors[0].params).toEqual({ expected: 'list' });
  });

  it('lists the types when given an unknown one', () => {
    expect(() => ofType('constructor' as never)).toThrowError(/string, number, boolean, date, list/);
  });
});
