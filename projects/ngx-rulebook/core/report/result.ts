import { ownWords } from './own-words';
import { type Severity, blocks } from './severity';

/** A field's name or a row's index. */
export type Key = string | number;

/** The keys that lead from the checked value to one of its parts. */
export type Path = readonly Key[];

/** The figures behind a message, such as `{ min: 1, actual: 0 }`. */
export type Params = Readonly<Record<string, unknown>>;

/** A rule that is bound to its target, and can be run on its own. */
export interface IRuleComponent {
  execute(): RuleResult;
}

/** What a result records of the class rule that gave it. */
export interface RuleVerdict extends IRuleComponent {
  readonly isValid: boolean;
  readonly name: string;
  readonly message: string;
  readonly priority: number;
  readonly severity: Severity;
  readonly isDisplayable: boolean;
  readonly source?: string;
}

// An interface would merge with the constructor below, and linters would take plain results for class instances.
/** What one rule said of one value. In a report it is plain data. */
export type RuleResult = {
  isValid: boolean;
  name: string;
  message: string;
  severity: Severity;
  isDisplayable: boolean;
  params: Params;
  path: Path;
  source?: string;
  /** The message before its placeholders were filled, if it had any. */
  template?: string;
  /** Present when the rule could not give a verdict: what it threw, or why it was given up. */
  cause?: unknown;
  /** The failures inside a composite class rule. */
  children?: readonly RuleResult[];
  rulePolicy?: RuleVerdict;
  target?: unknown;
};

class PolicyResult {
  isValid: boolean;
  name: string;
  message: string;
  severity: Severity;
  isDisplayable: boolean;
  source: string | undefined;
  params: Params = {};
  path: Path = [];

  constructor(
    public rulePolicy: RuleVerdict,
    public target?: unknown,
  ) {
    this.isValid = rulePolicy.isValid;
    this.name = rulePolicy.name;
    this.message = rulePolicy.message;
    this.severity = rulePolicy.severity;
    this.isDisplayable = rulePolicy.isDisplayable;
    this.source = rulePolicy.source;
    ownWords.add(this.params);
  }
}

/** Makes the result of a class rule from its present state: `return new RuleResult(this, target)`. */
export const RuleResult: new (rulePolicy: RuleVerdict, target?: unknown) => RuleResult = PolicyResult;

/** Whether the rule behind a failure gave no verdict at all. Such a failure is never inverted or softened. */
export function isFault(failure: object): boolean {
  return 'cause' in failure;
}

/** Whether a result is a failure that blocks. */
export function isError(result: RuleResult): boolean {
  return !result.isValid && blocks(result);
}

/** Whether a failure says that the value could not be checked, here or by a server. */
export function isUnchecked({ params }: RuleResult): boolean {
  return params['reason'] === 'unchecked';
}
