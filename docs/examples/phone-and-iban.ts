import { isValidPhoneNumber } from 'libphonenumber-js';
import { type Rule, check, firstFailure, maxLength, ofType, optional } from 'ngx-rulebook/core';
import validator from 'validator';

/** Hands a library only text of a sensible length, whatever a request holds. An empty value passes. */
function textCheck(name: string, test: (text: string) => boolean, message: string): Rule<string | null | undefined> {
  return optional(firstFailure([ofType('string'), maxLength(64), check(name, (text) => test(text), { message })]));
}

/** A number with no country code is read as German. */
export const phone = textCheck('phone', (text) => isValidPhoneNumber(text, 'DE'), 'Enter a valid phone number.');
export const iban = textCheck('iban', validator.isIBAN, 'Enter a valid IBAN.');
export const cardNumber = textCheck('cardNumber', validator.isCreditCard, 'Enter a valid card number.');
