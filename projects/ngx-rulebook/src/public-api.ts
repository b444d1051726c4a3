// One control
export { toAsyncValidator, toValidator, withRules, type AdapterOptions } from './adapters/adapters';
export { fromValidator } from './adapters/from-validator';

// A whole form
export { bindRules, type BindOptions } from './binding/bind-rules';
export type { FormValidation, SubmitResult } from './binding/form-validation';
export { RuleForm } from './directives/rule-form';
export type { ServerErrorReader } from './server/reader';
export { linkSubForm } from './sub-forms/link-sub-form';

// Services
export { ValidationContext } from 'ngx-rulebook/core';
export { provideValidationContext } from './controls/injection';

// Display
export { provideRulebook, type RulebookConfig } from './display/config';
export { plural, type Message } from './display/format';
export type { Messages } from './display/reword';
export { RuleInput } from './display/rule-input';
export { RuleResults } from './display/rule-results';
export { RuleSummary } from './display/rule-summary';
export { RulebookModule } from './display/rulebook-module';

export * from './private-api';
