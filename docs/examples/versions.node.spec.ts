import { Injector, runInInjectionContext } from '@angular/core';
import { validate } from 'ngx-rulebook/core';
import { type Contact, injectContactRules, providers } from './versions';

function failures(contact: Contact | null): string[] {
  const rule = runInInjectionContext(Injector.create({ providers }), injectContactRules);
  return validate(rule, contact).errors.map(({ path, message }) => [...path, message].join(': '));
}

describe('the example of rules that decide whether they apply', () => {
  it('gives each version the rules that were provided for it', () => {
    expect(failures({ version: 1 })).toEqual(['phone: This field is required.']);
    expect(failures({ version: 2 })).toEqual(['email: This field is required.']);
    expect(failures({ version: 2, email: 'a@example.org' })).toEqual([]);
  });

  it('has one message for no record and another for an unsupported version', () => {
    expect(failures(null)).toEqual(['There is no contact.']);
    expect(failures({ version: 3 })).toEqual(['This version is not supported.']);
  });
});
