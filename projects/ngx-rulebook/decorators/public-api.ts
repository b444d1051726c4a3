export { SkipValidation, UseRuleSet, Validate, type FieldDecorator, type RuleDecorator } from './decorators';
export { rulesOf, type RulesOfOptions } from './rules-of';
