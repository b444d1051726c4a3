export { RuleResultsHarness, RuleSummaryHarness, type MessageFilter, type RuleResultsFilters } from './harnesses';
