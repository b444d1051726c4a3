import { UNCHECKED } from '../report/message';
import { type IRuleComponent, RuleResult } from '../report/result';
import { Severity } from '../report/severity';
import { immediate } from '../run/deferred';

/** How far a `CompositeRule` goes through its children. */
export const RenderType = {
  /** Runs all, and fails if any blocks. */
  EvaluateAllRules: 'EvaluateAllRules',
  /** Stops at the first that blocks. */
  ExitOnFirstFalseEvaluation: 'ExitOnFirstFalseEvaluation',
  /** Stops at the first that passes, and then passes too. */
  ExitOnFirstTrueEvaluation: 'ExitOnFirstTrueEvaluation',
} as const;

/** One of the values of {@link RenderType}. */
export type RenderType = (typeof RenderType)[keyof typeof RenderType];

/** A rule that is bound to its target. Extend `SimpleRule` or `CompositeRule` to write one. */
export abstract class RulePolicy implements IRuleComponent {
  isValid = true;
  /** The result of the last `execute()`. */
  result: RuleResult | undefined;
  /** Lower runs first, and ties keep their order. */
  priority = 0;
  severity: Severity = Severity.Exception;
  source: string | undefined;
  renderType: RenderType = RenderType.EvaluateAllRules;

  constructor(
    public name: string,
    public message: string,
    public isDisplayable = false,
  ) {}

  /** Runs the rule afresh. If it throws, that is a blocking failure with a `cause`. */
  execute(): RuleResult {
    this.isValid = true;
    try {
      const result: RuleResult | undefined = immediate<RuleResult | undefined>(this.render());
      if (typeof result?.isValid !== 'boolean') {
        throw new TypeError(`render() of '${this.name}' must set isValid and return new RuleResult(this, target).`);
      }
      this.result = result;
    } catch (cause) {
      this.result = faultOf(this, cause);
    }
    this.isValid = this.result.isValid;
    return this.result;
  }

  /** Sets `isValid`, and returns `new RuleResult(this, target)`. */
  abstract render(): RuleResult;
}

/**
 * The base of a class rule that checks one thing.
 *
 * @example
 * class IsEven extends SimpleRule {
 *   constructor(name: string, message: string, public target: number) {
 *     super(name, message, true);
 *   }
 *   override render(): RuleResult {
 *     this.isValid = this.target % 2 === 0;
 *     return new RuleResult(this, this.target);
 *   }
 * }
 */
export abstract class SimpleRule extends RulePolicy {}

/** The result of a class rule that gave no verdict. */
export function faultOf(policy: RulePolicy, cause: unknown): RuleResult {
  return Object.assign(new RuleResult(policy), {
    isValid: false,
    message: UNCHECKED,
    severity: Severity.Exception,
    params: { reason: 'unchecked' },
    cause,
  });
}
