import { any, email, required, rules } from 'ngx-rulebook/core';

export interface Contact {
  email: string;
  phone: string;
}

// #region recipe
export const contactRules = rules<Contact>(
  { email: email() },
  any([rules({ email: required() }), rules({ phone: required() })], {
    message: 'Give an email address or a phone number.',
    at: 'email',
  }),
);
// #endregion
