// #region rules
import { loadRulebook } from 'ngx-rulebook/config';
import type { Rule } from 'ngx-rulebook/core';
import { SkipValidation, UseRuleSet, rulesOf } from 'ngx-rulebook/decorators';

export class Feedback {
  email = ''; // takes the rule set "email"
  @UseRuleSet('freeText') comment = '';
  @SkipValidation() browser = '';
}

export function feedbackRules(file: Uint8Array): Rule<Feedback> {
  return rulesOf(Feedback, { book: loadRulebook(file), byFieldName: true });
}
// #endregion
