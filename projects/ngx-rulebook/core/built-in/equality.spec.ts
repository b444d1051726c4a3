import { equals, notEquals, oneOf, rules, sameAs, validate } from 'ngx-rulebook/core';
import { expectVerdicts, failuresOf } from '../spec-support/failures';

describe('equality rules', () => {
  it('compare strictly, also when the value is empty', () => {
    expectVerdicts(equals(1), [1], ['1', true, null, '']);
    expectVerdicts(notEquals(''), [null, 0], ['']);
  });

  it('compare dates by instant', () => {
    expectVerdicts(equals(new Date(5)), [new Date(5)], [new Date(6), 5]);
    expectVerdicts(notEquals(new Date(5)), [new Date(6), 5], [new Date(5)]);
    expectVerdicts(oneOf([5, new Date(6)]), [new Date(6)], [new Date(5), 6]);
  });

  it('give their operand as a parameter', () => {
    const { errors } = validate([equals(1), notEquals(2), oneOf([3])], 2);

    expect(errors.map(({ name, message, params }) => [name, message, params])).toEqual([
      ['equals', 'This must be 1.', { expected: 1 }],
      ['notEquals', 'Choose a different value.', { forbidden: 2 }],
      ['oneOf', 'Choose one of the allowed values.', { allowed: [3] }],
    ]);
  });
});

describe('oneOf', () => {
  it('passes a listed value or an empty one', () => {
    expectVerdicts(oneOf(['a', 0, NaN]), ['a', 0, '', null], ['A', '0', ['a'], NaN]);
  });

  it('is not changed through the list it was given', () => {
    const values = ['a'];
    const rule = oneOf(values);
    values.push('b');

    expectVerdicts(rule, ['a'], ['b']);
  });

  it('refuses text in place of a list', () => {
    expect(() => oneOf('ab' as never)).toThrowError(/square brackets/);
  });
});

describe('sameAs', () => {
  const pair = rules<{ password: string; confirm: string }>({ confirm: sameAs('password') });

  it('compares with a sibling, also when the value is empty', () => {
    expectVerdicts(pair, [{ password: 'a', confirm: 'a' }, {}], [{ password: 'a', confirm: '' }, { password: 'a' }]);
  });

  it('names the other field, and neither value', () => {
    const [error] = validate(pair, { password: 'a', confirm: 'b' }).errors;

    expect([error.message, error.params]).toEqual(['The values do not match.', { other: 'password' }]);
  });

  it('fails a value that has no parent', () => {
    expect(failuresOf(sameAs('password'), 'a')).toEqual(['sameAs']);
  });
});
