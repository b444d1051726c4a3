import { InjectionToken, type Provider, inject } from '@angular/core';
import { type Rule, email, firstFailure, firstMatch, isNotNil, required, rules } from 'ngx-rulebook/core';

export interface Contact {
  version: number;
  phone?: string;
  email?: string;
}

// #region rules
type VersionRules = readonly [applies: (contact: Contact) => boolean, rule: Rule<Contact>];
const VERSION_RULES = new InjectionToken<VersionRules[]>('version rules');

const version1: VersionRules = [({ version }) => version === 1, rules<Contact>({ phone: required() })];
const version2: VersionRules = [({ version }) => version === 2, rules<Contact>({ email: [required(), email()] })];

export const providers: Provider[] = [
  { provide: VERSION_RULES, useValue: version1, multi: true },
  { provide: VERSION_RULES, useValue: version2, multi: true },
];

export function injectContactRules(): Rule<Contact> {
  return firstFailure([
    isNotNil({ message: 'There is no contact.' }),
    firstMatch(inject(VERSION_RULES), { message: 'This version is not supported.' }),
  ]);
}
// #endregion
