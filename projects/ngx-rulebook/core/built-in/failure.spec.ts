import { check, checkAsync, each, failure, lookup, not, rules, validate, validateAsync, when } from 'ngx-rulebook/core';
import { UNCHECKED, failing, failuresOf, listed, messagesOf } from '../spec-support/failures';

describe('failure', () => {
  const stock = (qty: number) => qty <= 3 || failure('Only 3 left, not {left}.', { params: { left: 3 } });

  it("fails under the check's name and severity, with finished text and its parameters", async () => {
    const options = { severity: 'Warning' } as const;
    for (const rule of [
      check('stock', stock, options),
      checkAsync('stock', (qty: number) => Promise.resolve(stock(qty)), options),
    ]) {
      expect((await validateAsync(rule, 3)).failures).toEqual([]);
      expect((await validateAsync(rule, 4)).failures).toEqual([
        {
          isValid: false,
          name: 'stock',
          message: 'Only 3 left, not {left}.',
          severity: 'Warning',
          isDisplayable: true,
          params: { left: 3 },
          path: [],
        },
      ]);
    }
  });

  it("wins over the rule's message and place, which remain for false", () => {
    const answers = [failure('Own.', { at: ['lines', 0] }), failure('Own.'), false];
    const report = validate(
      each(check('order', (answer: (typeof answers)[0]) => answer, { message: 'General.', at: 'total' })),
      answers,
    );
    expect(listed(report)).toEqual(['order@0.lines.0', 'order@1.total', 'order@2.total']);
    expect(report.errors.map(({ message }) => message)).toEqual(['Own.', 'Own.', 'General.']);
  });

  it('is an ordinary no to not, to a condition and to a lookup', () => {
    expect(failuresOf([not(check('stock', stock)), when(stock, failing())], 4)).toEqual([]);
    const { errors, outputs } = validate(rules({ id: lookup('user', () => failure('Locked.')) }), {});
    expect([errors[0].message, outputs]).toEqual(['Locked.', {}]);
  });

  it('needs a message', () => {
    expect(() => failure('')).toThrowError('failure takes a message, as text.');
    expect(
      messagesOf(
        check('mute', () => failure(undefined as never)),
        1,
      ),
    ).toEqual([UNCHECKED]);
  });
});
