import { partial, strict } from 'ngx-rulebook/core';
import { memberRules } from './shared-rules';

// #region rules
export const forPost = strict(memberRules);
export const forPatch = strict(partial(memberRules));
// #endregion
