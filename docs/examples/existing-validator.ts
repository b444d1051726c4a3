import type { ValidatorFn } from '@angular/forms';
import { fromValidator } from 'ngx-rulebook';
import { required, rules } from 'ngx-rulebook/core';

// #region rule
const noSpaces: ValidatorFn = ({ value }) => (String(value).includes(' ') ? { spaces: true } : null);

export const profileRules = rules<{ handle: string }>({
  handle: [required(), fromValidator(noSpaces, { message: 'Leave out the spaces.' })],
});
// #endregion
