// Rules
export type { AsyncRuleContext, AsyncRuleOptions, Rule, RuleContext, RuleLike, RuleOptions } from './tree/rule';
export { check, checkAsync } from './built-in/check';
export { maxDate, minDate, type DateOptions } from './built-in/date';
export { email, type EmailOptions } from './built-in/email';
export { equals, notEquals, oneOf, sameAs } from './built-in/equality';
export { failure, type Failure } from './built-in/failure';
export { fileType, maxFileSize } from './built-in/file';
export { maxLength, minLength, type LengthOptions } from './built-in/length';
export { lookup, lookupAsync } from './built-in/lookup';
export { multipleOf } from './built-in/multiple-of';
export { integer, max, min, range } from './built-in/number';
export { ofType } from './built-in/of-type';
export { pattern } from './built-in/pattern';
export { isFalse, isNil, isNotNil, isTrue, required } from './built-in/presence';
export { toInteger, toNumber } from './built-in/to-number';
export { unique, type UniqueOptions } from './built-in/unique';
export { url, type UrlOptions } from './built-in/url';
export { uuid } from './built-in/uuid';
export type { Bound, BoundOptions } from './built-in/bound';

// Composites
export { all } from './tree/all';
export { byClass, byKey } from './composites/by-kind';
export type { Condition, Specification } from './composites/condition';
export { firstMatch, optional, when } from './composites/conditional';
export { convert, type Parser } from './composites/convert';
export { eachValue } from './composites/each-value';
export { lazy } from './composites/lazy';
export { any, not } from './composites/logic';
export { partial, type Patch } from './composites/partial';
export { firstFailure, tiers } from './composites/sequence';
export { strict } from './composites/strict';
export { each, rules, type FieldRules } from './composites/structure';

// Running
export { assertValidAsync, validateAsync } from './answers/validate-async';
export type { RunOptions } from './run/options';
export { assertValid, passes, validate } from './run/validate';

// Reports
export { formatTrace } from './report/format-trace';
export type { Language } from './report/language';
export { matchOutcome } from './report/match-outcome';
export { toProblemDetails, type ProblemDetails } from './report/problem-details';
export type { Report, TraceEntry } from './report/report';
export { RuleResult, type IRuleComponent, type Path } from './report/result';
export { RuleViolationError } from './report/rule-violation-error';
export { Severity } from './report/severity';

// Rules as classes
export { CompositeRule } from './classes/composite-rule';
export { fromPolicy } from './classes/from-policy';
export { Range, StringIsNotNullEmptyRange, StringIsNullEmptyRange } from './classes/range-rules';
export { RenderType, RulePolicy, SimpleRule } from './classes/rule-policy';
export {
  AreEqual,
  AreNotEqual,
  GuidIsValid,
  IsFalse,
  IsNotNullOrUndefined,
  IsNullOrUndefined,
  IsTrue,
  Max,
  Min,
  StringIsRegExMatch,
} from './classes/simple-rules';
export { ValidationContext, ValidationContextState } from './classes/validation-context';

// Business rules
export { guarded } from './business/guarded';
export { ruleBuilder, type FieldBuilder, type RuleBuilder } from './business/rule-builder';
export { specification } from './business/specification';
export { fromSchema, fromSchemaAsync, toStandardSchema, type StandardSchema } from './business/standard-schema';
export { walk, type RuleDescription, type WalkEntry } from './tree/walk';

export * from './private-api';
