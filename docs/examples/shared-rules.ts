// #region rules
import { checkAsync, email, maxLength, ofType, required, rules } from 'ngx-rulebook/core';

export interface Member {
  name: string;
  email: string;
}

/** The browser provides one that calls the API. The server provides one that asks its database. */
export abstract class Members {
  abstract isFree(email: string, signal: AbortSignal): Promise<boolean>;
}

export const memberRules = rules<Member>({
  name: [ofType('string'), required(), maxLength(50)],
  email: [
    required(),
    email(),
    checkAsync('emailFree', (value, { get, signal }) => get(Members).isFree(value, signal), {
      message: 'That address is taken.',
    }),
  ],
});
// #endregion
