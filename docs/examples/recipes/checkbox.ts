import { isTrue, rules } from 'ngx-rulebook/core';

// #region recipe
export const termsRules = rules<{ accepts: boolean }>({ accepts: isTrue({ message: 'Accept the terms to go on.' }) });
// #endregion
