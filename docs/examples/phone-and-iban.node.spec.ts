import { validate } from 'ngx-rulebook/core';
import { cardNumber, iban, phone } from './phone-and-iban';

describe('the recipe for phone numbers, IBANs and card numbers', () => {
  const samples = [
    { name: 'phone', rule: phone, good: '030 23125000', bad: '030' },
    { name: 'iban', rule: iban, good: 'DE89 3704 0044 0532 0130 00', bad: 'DE89 3704 0044 0532 0130 01' },
    { name: 'cardNumber', rule: cardNumber, good: '4111 1111 1111 1111', bad: '4111 1111 1111 1112' },
  ];
  for (const { name, rule, good, bad } of samples) {
    it(`passes a right ${name} and an empty one, and fails a wrong one, another type and long text`, () => {
      const failed = [good, '', bad, 7, '1'.repeat(65)].map((value) => validate(rule, value).errors.at(0)?.name);
      expect(failed).toEqual([undefined, undefined, name, 'ofType', 'maxlength']);
    });
  }
});
