import { notEquals, optional, required, rules } from 'ngx-rulebook/core';

// #region recipe
export const tripRules = rules<{ from: string; to: string }>({
  from: required(),
  to: [required(), optional(notEquals(({ parent }) => parent.from, { message: 'Choose another destination.' }))],
});
// #endregion
