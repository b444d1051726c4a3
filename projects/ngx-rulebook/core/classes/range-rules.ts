import type { RuleResult } from '../report/result';
import { CompositeRule } from './composite-rule';
import type { RulePolicy } from './rule-policy';
import { AreNotEqual, type Comparable, IsNotNullOrUndefined, Max, Min } from './simple-rules';

/** A composite between two bounds. Its children are not displayable, so only its own message shows. */
export abstract class BoundedRule<B extends Comparable> extends CompositeRule {
  private parts: RulePolicy[];

  constructor(
    name: string,
    message: string,
    public target: unknown,
    public start: B,
    public end: B,
    isDisplayable?: boolean,
  ) {
    super(name, message, isDisplayable);
    if (start > end) throw new RangeError(`The range '${name}' allows nothing. Give the lower bound first.`);
    this.parts = this.createParts();
    this.rules.push(...this.parts);
  }

  override render(): RuleResult {
    // The parts are bound to the target, which may have been replaced. Rules that a subclass added stay.
    const added = this.rules.filter((rule) => !this.parts.includes(rule));
    this.parts = this.createParts();
    this.rules = [...this.parts, ...added];
    return super.render();
  }

  protected abstract createParts(): RulePolicy[];
}

/** Passes when the target is present, of the bounds' type, and within both. */
export class Range extends BoundedRule<Comparable> {
  protected override createParts(): RulePolicy[] {
    return [
      new IsNotNullOrUndefined('isNotNil', 'The value is missing.', this.target),
      new Min('min', 'The value is below the range.', this.target, this.start),
      new Max('max', 'The value is above the range.', this.target, this.end),
    ];
  }
}

/** Passes when the target is a string that is not empty, with a length within both bounds. */
export class StringIsNotNullEmptyRange extends BoundedRule<number> {
  protected override createParts(): RulePolicy[] {
    return [new AreNotEqual('notEmpty', 'The text is empty.', this.target, ''), lengthWithin(this)];
  }
}

/** Passes when the target is `null`, `undefined`, `''`, or a string with a length within both bounds. */
export class StringIsNullEmptyRange extends BoundedRule<number> {
  protected override createParts(): RulePolicy[] {
    return this.target == null || this.target === '' ? [] : [lengthWithin(this)];
  }
}

function lengthWithin({ target, start, end }: BoundedRule<number>): Range {
  const length = typeof target === 'string' ? target.length : undefined;
  return new Range('length', 'The text is not of an allowed length.', length, start, end);
}
