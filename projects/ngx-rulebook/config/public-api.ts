export type { RuleFactory, RuleParams } from './build/rule-factory';
export { RulebookError } from './errors/rulebook-error';
export { loadRulebook, type LoadOptions } from './load-rulebook';
export type { Rulebook } from './rulebook';
