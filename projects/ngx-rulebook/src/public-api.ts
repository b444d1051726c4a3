export * from './private-api';

// One control
export { toAsyncValidator, toValidator, withRules, type AdapterOptions } from './adapters/adapters';
export { fromValidator } from './adapters/from-validator';

// A whole form
export { bindRules } from './binding/bind-rules';
export type { BindOptions } from './submit/bind-options';
export type { FormValidation, ServerErrorOptions, SubmitOptions, SubmitResult } from './submit/form-validation';
export { RuleForm } from './directives/rule-form';
export type { ServerErrorReader } from './server/reader';
export { linkSubForm } from './sub-forms/link-sub-form';

// Services
export { ValidationContext } from 'ngx-rulebook/core';
export { provideValidationContext } from './checker/injection';

// Display
export { provideRulebook, type RulebookConfig } from './field/config';
export { plural, type Message } from './field/format';
export type { Messages } from './field/reword';
export { RuleInput } from './directives/rule-input';
export { RuleResults } from './components/rule-results';
export { RuleSummary } from './components/rule-summary';
export { RulebookModule } from './components/rulebook-module';
