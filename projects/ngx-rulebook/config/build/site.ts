import type { Rule, RuleOptions, ɵUnchecked } from 'ngx-rulebook/core';
import type { As } from '../read/as';
import type { Params } from './params';

/** A file says nothing of types. Each rule checks that of its value when it runs. */
export type FileRule = Rule<ɵUnchecked, ɵUnchecked>;

/**
 * Where the object is whose fields a rule can name: its `parent` for the rules of a field, and its own `value` for
 * the rules of an object. A row, and a rule set without fields, could stand anywhere, and so have `none`.
 */
export type Scope = 'parent' | 'value' | 'none';

/** One rule of a file, as its maker sees it. */
export interface Site {
  readonly params: Params;
  readonly options: RuleOptions;
  readonly scope: Scope;
  readonly builder: Builder;
}

/** What a composite may ask for. */
export interface Builder {
  /** How many async rules have been met so far. */
  asyncRules: number;
  /** Reads a rule that stands in this scope. */
  asRule(scope: Scope): As<FileRule>;
  /** Reads the name of a rule set, and gives its rule. */
  readonly asRuleSet: As<FileRule>;
}

/** Makes a rule from what a file says of it. */
export type Maker = (site: Site) => FileRule;
