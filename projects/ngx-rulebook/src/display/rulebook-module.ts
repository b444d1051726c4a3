import { NgModule } from '@angular/core';
import { RuleInput } from './rule-input';
import { RuleResults } from './rule-results';
import { RuleSummary } from './rule-summary';
import { supportInputs } from './support-inputs';

/** `<rb-results>`, `<rb-summary>` and the ARIA wiring of inputs, in one import. */
@NgModule({ imports: [RuleInput, RuleResults, RuleSummary], exports: [RuleInput, RuleResults, RuleSummary] })
export class RulebookModule {
  constructor() {
    // A submit may have to reveal a field before any input has been drawn.
    supportInputs();
  }
}
