import { min, not, specification, validate } from 'ngx-rulebook/core';
import { INVALID, UNCHECKED, breakDown, failuresOf, messagesOf } from '../spec-support/failures';

describe('specification', () => {
  const even = specification((value: number) => value % 2 === 0);
  const large = specification<number>(min(3));
  const numbers = [1, 2, 3, 4];

  it('filters a list, alone and combined', () => {
    const combined = [
      even,
      large,
      even.and(large),
      even.or(large),
      even.not(),
      even
        .or(large)
        .not()
        .or((n) => n > 3),
    ];

    expect(combined.map(({ isSatisfiedBy }) => numbers.filter(isSatisfiedBy).join(''))).toEqual([
      '24',
      '34',
      '4',
      '234',
      '13',
      '14',
    ]);
  });

  it('does not ask the second question once the first has settled the matter', () => {
    expect([even.and(breakDown).not().isSatisfiedBy(1), even.or(breakDown).isSatisfiedBy(2)]).toEqual([true, true]);
  });

  it('becomes a rule that fails once', () => {
    expect(messagesOf(even.and(large).toRule({ message: 'Not eligible.' }), 1)).toEqual(['Not eligible.']);
    expect([failuresOf(even.toRule(), 1), messagesOf(even.toRule(), 1)]).toEqual([['specification'], [INVALID]]);
    expect(validate(even.and(large).toRule(), 4).passCount).toBe(1);
  });

  it('is not satisfied, and neither is its opposite, when it gives no answer', () => {
    const broken = specification(breakDown);

    expect([broken.isSatisfiedBy(1), broken.not().isSatisfiedBy(1)]).toEqual([false, false]);
    expect(messagesOf(broken.not().toRule({ message: 'No.' }), 1)).toEqual([UNCHECKED]);
  });

  it('is not satisfied by a wrong type through any number of layers', () => {
    const opposites = [large.not(), specification(large).not(), large.or(large).not(), even.not().and(large).not()];

    expect(opposites.filter(({ isSatisfiedBy }) => isSatisfiedBy('many' as never))).toEqual([]);
    expect(failuresOf(not(large.toRule()), 'many')).toEqual(['not']);
  });
});
