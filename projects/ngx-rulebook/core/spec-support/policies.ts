import { CompositeRule, IsTrue, type RuleResult, type RulePolicy, SimpleRule } from 'ngx-rulebook/core';
import { breakDown } from './failures';

/** A displayable class rule with a fixed verdict. */
export function policy(name: string, verdict: boolean, settings: Partial<RulePolicy> = {}): IsTrue {
  return Object.assign(new IsTrue(name, `${name} failed.`, verdict, true), settings);
}

/** A displayable composite of these rules. */
export function compositeOf(name: string, rules: RulePolicy[], settings: Partial<RulePolicy> = {}): CompositeRule {
  return Object.assign(new CompositeRule(name, `${name} failed.`, true), { rules }, settings);
}

export class Broken extends SimpleRule {
  constructor() {
    super('broken', 'Never shown.');
  }

  override render(): RuleResult {
    return breakDown();
  }
}

export const namesOf = (results: readonly RuleResult[] = []): string[] => results.map(({ name }) => name);
