import {
  type Rule,
  Severity,
  all,
  check,
  checkAsync,
  email,
  fromPolicy,
  integer,
  maxLength,
  minLength,
  ofType,
  oneOf,
  required,
  rules,
  sameAs,
  tiers,
  when,
} from 'ngx-rulebook/core';
import { type Plan, PlanRule, plans } from './plan-rule';

export interface Signup {
  email: string;
  password: string;
  confirm: string;
  plan: Plan;
  seats: number;
  isCompany: boolean;
  vatId: string;
}

/** What the rules need to know about accounts. The browser asks the API; the API looks in its own store. */
export abstract class Accounts {
  abstract isFree(address: string, signal: AbortSignal): Promise<boolean>;
}

/** An address that can open an account. The async rule runs only once the others pass. */
export const newAddressRules: Rule<string> = all([
  required(),
  email(),
  checkAsync('emailFree', (address, { get, signal }) => get(Accounts).isFree(address, signal), {
    message: 'That address already has an account.',
  }),
]);

/** What the form checks as the user types. */
export const signupRules = rules<Signup>({
  email: newAddressRules,
  password: [
    required(),
    ofType('string'),
    minLength(12),
    check('guessable', (password) => !/password|qwert|12345/i.test(password), {
      severity: Severity.Warning,
      message: 'This password is easy to guess.',
    }),
  ],
  confirm: sameAs('password', { message: 'The passwords do not match.' }),
  plan: [required(), oneOf(plans)],
  seats: [required(), ofType('number'), integer()],
  isCompany: ofType('boolean'),
  vatId: [ofType('string'), when((_, { parent }) => parent.isCompany, [required(), maxLength(14)])],
});

/** What a request to register must pass, in the browser before it is sent and again in the API. */
export const registrationRules = tiers<Signup>([signupRules, fromPolicy((signup) => new PlanRule(signup))]);
