import { INVALID } from '../report/message';
import { isFault } from '../report/result';
import { blocks } from '../report/severity';
import { type Definition, type Evaluate, type Evaluator, RuleNode, withAt } from './node';
import { BLOCKED, BLOCKED_HERE, MISMATCH, type Outcome, RAN, STOP, TENTATIVE } from './outcome';
import type { RuleOptions } from './rule';

/** A composite that can fail for a reason of its own, as `each` does on an object. Its message is for that failure. */
export function composite(definition: Definition, options: RuleOptions = {}, speaksForAll = false): RuleNode {
  const { name, message, severity, isDisplayable, source, at } = options;
  const amend = (more: RuleOptions): RuleNode =>
    composite(definition, { ...options, ...more }, speaksForAll || 'message' in more);
  let { evaluate } = definition;
  if (speaksForAll || (severity ?? isDisplayable ?? source ?? at) !== undefined) {
    // With no kind, the inner node stays out of traces.
    const inner = new RuleNode({ ...definition, kind: '', name: definition.kind }, { name, message, severity });
    evaluate = recast(inner, options, speaksForAll);
  }
  return new RuleNode({ ...definition, evaluate, amend }, options);
}

/** A composite that only arranges its children. Given a message, it fails once in their place. */
export function group(definition: Definition, options?: RuleOptions): RuleNode {
  return composite(definition, options, options?.message !== undefined);
}

/** Runs a composite, and then has its options act on the failures beneath it. */
function recast(inner: RuleNode, options: RuleOptions, speaksForAll: boolean): Evaluate {
  const softens = !blocks(options);
  return (value, run) => {
    const mark = run.failures.length;
    let outcome = softens || speaksForAll ? run.attempt(inner, value, TENTATIVE) : run.visit(inner, value);
    if (speaksForAll && outcome & BLOCKED) outcome |= failOnce(inner, run, mark);
    const isBlocked = handDown(options, run, mark);
    return softens && !isBlocked && !(outcome & STOP) ? outcome & ~(BLOCKED | BLOCKED_HERE | MISMATCH) : outcome;
  };
}

/** Puts one failure of the composite in place of the ordinary blocks since the mark. */
function failOnce(rule: RuleNode, run: Evaluator, mark: number): Outcome {
  const found = run.failures.splice(mark);
  const kept = found.filter((failure) => isFault(failure) || !blocks(failure));
  const outcome = kept.length < found.length ? run.fail(rule, { template: INVALID }) : RAN;
  for (const failure of kept) run.failures.push(failure);
  return outcome;
}

/** Hands options down to the failures since the mark, and says whether any of those still blocks. */
function handDown({ severity, isDisplayable, source, at }: RuleOptions, run: Evaluator, mark: number): boolean {
  const { failures } = run;
  let isBlocked = false;
  for (let index = mark; index < failures.length; index++) {
    // A copy, because a form remembers the original.
    const failure = (failures[index] = { ...failures[index] });
    if (severity && blocks(failure) && !isFault(failure)) failure.severity = severity;
    if (isDisplayable === false) {
      failure.isDisplayable = false;
      failure.children &&= [];
    }
    if (source) failure.source ??= source;
    if (failure.path.length === run.path.length) failure.path = withAt(failure.path, at);
    isBlocked ||= blocks(failure);
  }
  return isBlocked;
}
