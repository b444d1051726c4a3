import { RuleResult, isError, isFault } from '../report/result';
import { blocks } from '../report/severity';
import { RenderType, RulePolicy, faultOf } from './rule-policy';

/** The base of a class rule that is made of others. Push them on `this.rules`. */
export class CompositeRule extends RulePolicy {
  rules: RulePolicy[] = [];
  /** The children's results in the last run, passed and failed. */
  results: RuleResult[] = [];
  /** Whether the children made the last run fail. */
  hasErrors = false;

  hasRules(): boolean {
    return this.rules.length > 0;
  }

  override render(): RuleResult {
    const wantsOne = this.renderType === RenderType.ExitOnFirstTrueEvaluation;
    this.results = [];
    for (const rule of [...this.rules].sort((a, b) => a.priority - b.priority)) {
      const result = rule.execute();
      this.results.push(result);
      if (wantsOne ? result.isValid : this.renderType === RenderType.ExitOnFirstFalseEvaluation && isError(result))
        break;
    }
    const isMet = wantsOne && this.results.some(({ isValid }) => isValid);
    const failures = isMet ? [] : this.results.flatMap(failuresOf);
    this.hasErrors = failures.some(blocks);
    this.isValid = !this.hasErrors;

    const broken = failures.find(isFault);
    const result = broken
      ? faultOf(this, broken.cause)
      : new RuleResult(this, 'target' in this ? this.target : undefined);
    if (failures.length) result.children = failures;
    return result;
  }
}

/** A failed result itself, or the warnings inside a composite that passed. */
export function failuresOf(result: RuleResult): readonly RuleResult[] {
  return result.isValid ? (result.children ?? []) : [result];
}
