import { convert, pattern, rules } from 'ngx-rulebook/core';

// #region recipe
export const staffRules = rules<{ badge: number | null }>({
  badge: convert(String, pattern('[47]\\d{3}', { message: 'Enter four digits that start with 4 or 7.' })),
});
// #endregion
