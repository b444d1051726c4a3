import { NgModule } from '@angular/core';
import { RuleForm } from '../directives/rule-form';
import { RuleInput } from '../directives/rule-input';
import { RuleResults } from './rule-results';
import { RuleSummary } from './rule-summary';
import { supportInputs } from '../page/support-inputs';

/** `<rb-results>`, `<rb-summary>`, `[rbRules]` and the ARIA wiring of inputs, in one import. */
@NgModule({
  imports: [RuleForm, RuleInput, RuleResults, RuleSummary],
  exports: [RuleForm, RuleInput, RuleResults, RuleSummary],
})
export class RulebookModule {
  constructor() {
    // A submit may have to reveal a field before any input has been drawn.
    supportInputs();
  }
}
