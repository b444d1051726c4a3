import { isOrdered } from '../built-in/bound';
import { matcher } from '../built-in/pattern';
import { isFalse, isNil, isNotNil, isTrue, required } from '../built-in/presence';
import { uuid } from '../built-in/uuid';
import { RuleResult } from '../report/result';
import { passes } from '../run/validate';
import { SimpleRule } from './rule-policy';

/** The values that `Min`, `Max` and `Range` compare. */
export type Comparable = number | bigint | string | boolean | Date;

/** A class rule on a target, which can be replaced between runs. */
export abstract class TargetRule extends SimpleRule {
  constructor(
    name: string,
    message: string,
    public target: unknown,
    isDisplayable?: boolean,
  ) {
    super(name, message, isDisplayable);
  }

  override render(): RuleResult {
    this.isValid = this.holds();
    return new RuleResult(this, this.target);
  }

  protected abstract holds(): boolean;
}

/** A class rule that sets its target against a second value. */
export abstract class ComparisonRule<C> extends TargetRule {
  constructor(
    name: string,
    message: string,
    target: unknown,
    public comparison: C,
    isDisplayable?: boolean,
  ) {
    super(name, message, target, isDisplayable);
  }
}

/** Passes when the target strictly equals the comparison. Dates are compared by instant. */
export class AreEqual extends ComparisonRule<unknown> {
  protected override holds(): boolean {
    return isIdentical(this.target, this.comparison);
  }
}

/** Passes when the target does not strictly equal the comparison. Dates are compared by instant. */
export class AreNotEqual extends ComparisonRule<unknown> {
  protected override holds(): boolean {
    return !isIdentical(this.target, this.comparison);
  }
}

/** Passes when the target is exactly `true`. */
export class IsTrue extends TargetRule {
  protected override holds(): boolean {
    return passes(isTrue(), this.target);
  }
}

/** Passes when the target is exactly `false`. */
export class IsFalse extends TargetRule {
  protected override holds(): boolean {
    return passes(isFalse(), this.target);
  }
}

/** Passes when the target is `null` or `undefined`. */
export class IsNullOrUndefined extends TargetRule {
  protected override holds(): boolean {
    return passes(isNil(), this.target);
  }
}

/** Passes when the target is neither `null` nor `undefined`. */
export class IsNotNullOrUndefined extends TargetRule {
  protected override holds(): boolean {
    return passes(isNotNil(), this.target);
  }
}

/** Passes when the target is of the bound's type, and no less than it. */
export class Min extends ComparisonRule<Comparable> {
  protected override holds(): boolean {
    return areOfOneType(this.target, this.comparison) && isOrdered(this.comparison, this.target);
  }
}

/** Passes when the target is of the bound's type, and no more than it. */
export class Max extends ComparisonRule<Comparable> {
  protected override holds(): boolean {
    return areOfOneType(this.target, this.comparison) && isOrdered(this.target, this.comparison);
  }
}

/** Passes when the target is 8-4-4-4-12 hexadecimal digits, in either case. */
export class GuidIsValid extends TargetRule {
  protected override holds(): boolean {
    return passes([required(), uuid()], this.target);
  }
}

/** Passes when the target is a string that matches. `''` is tested like any other. */
export class StringIsRegExMatch extends ComparisonRule<RegExp> {
  protected override holds(): boolean {
    if (!(this.comparison instanceof RegExp)) throw new TypeError('StringIsRegExMatch takes a RegExp.');
    return typeof this.target === 'string' && matcher(this.comparison).test(this.target);
  }
}

function isIdentical(a: unknown, b: unknown): boolean {
  return a instanceof Date && b instanceof Date ? a.getTime() === b.getTime() : a === b;
}

function areOfOneType(target: unknown, bound: Comparable): boolean {
  return bound instanceof Date ? target instanceof Date : typeof target === typeof bound && typeof bound !== 'object';
}
