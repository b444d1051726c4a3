import {
  all,
  any,
  byClass,
  checkAsync,
  convert,
  each,
  firstFailure,
  firstMatch,
  formatTrace,
  optional,
  required,
  rules,
  toNumber,
  validate,
  validateAsync,
  when,
} from 'ngx-rulebook/core';
import { type AnyRule, breakDown, failing, passing, warning } from '../spec-support/failures';

const trace = { trace: true };

describe('a trace', () => {
  it('prints as an outline of what ran, and where', () => {
    const order = rules({ name: all([required(), warning()], { source: 'shop' }), lines: each(required()) });

    expect(formatTrace(validate(order, { name: 'a', lines: [''] }, trace)).split('\n')).toEqual([
      'failed rules',
      '  passed all at name',
      '    passed required at name',
      '    failed warning at name',
      '  failed each at lines',
      '    failed required at lines.0',
    ]);
  });

  it('gives the reason for each skip', () => {
    const [a, b] = [passing('a'), passing('b')];
    const skips = (rule: AnyRule, value: unknown = 'x', tags?: string[]) =>
      formatTrace(validate(rule, value, { trace: true, tags }))
        .match(/skipped.*/g)
        ?.slice();

    expect(skips(optional(a), '')).toEqual(['skipped a: the value is empty']);
    expect(skips(when(() => false, a, b))).toEqual(['skipped a: its condition does not hold']);
    expect(skips(when(() => true, a, b))).toEqual(['skipped b: an earlier condition holds']);
    expect(skips(when(breakDown, a, b))).toEqual(
      ['a', 'b'].map((name) => `skipped ${name}: a condition gave no answer`),
    );
    expect(
      skips(
        firstMatch([
          [[], a],
          [[], b],
        ]),
      ),
    ).toEqual(['skipped b: an earlier condition holds']);
    expect(skips(firstFailure([failing(), b]))).toEqual(['skipped b: an earlier rule failed']);
    expect(skips(any([a, b]))).toEqual(['skipped b: an earlier alternative passed']);
    expect(skips(convert(toNumber(), a))).toEqual(['skipped a: the value could not be converted']);
    expect(skips(byClass([[Date, a]]))).toEqual(['skipped a: the value is of another class']);
    expect(skips(a, 'x', ['draft'])).toEqual(['skipped a: it has none of the tags']);
  });

  it('lists an async rule once: with its verdict, or as held back', async () => {
    const free = [required(), checkAsync('free', () => Promise.resolve(false))];

    expect(formatTrace(await validateAsync(rules({ a: free, b: free }), { a: 'a' }, trace)).split('\n')).toEqual([
      'failed rules',
      '  failed all at a',
      '    passed required at a',
      '    failed free at a',
      '  failed all at b',
      '    failed required at b',
      '    skipped free at b: a sync rule of the same value failed',
    ]);
  });

  it('must be asked for', () => {
    expect(() => formatTrace(validate([], 1))).toThrowError(/\{ trace: true \}/);
  });
});
