import { Severity, check, checkAsync, email, minLength, required, rules, sameAs } from 'ngx-rulebook/core';

export interface Signup {
  email: string;
  password: string;
  confirm: string;
}

/** The browser answers this over HTTP, and the server from its database. */
export abstract class Accounts {
  abstract isFree(email: string): Promise<boolean>;
}

export const signupRules = rules<Signup>({
  email: [
    required(),
    email(),
    checkAsync('emailFree', (value, { get }) => get(Accounts).isFree(value), {
      message: 'That address already has an account.',
    }),
  ],
  password: [
    required(),
    minLength(12),
    check('varied', (value) => !/^\d+$/.test(value), { severity: Severity.Warning, message: 'Easy to guess.' }),
  ],
  confirm: sameAs('password'),
});
