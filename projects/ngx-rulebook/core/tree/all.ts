import { composite, group } from './composite';
import { type Branch, type Definition, type Role, RuleNode } from './node';
import { SKIPPED, RAN } from './outcome';
import type { AnyRule, Nil, Rule, RuleLike, RuleOptions } from './rule';
import { EVERYDAY, type Span, isWithin, overlap } from './span';

/** Runs every rule and reports every failure. A plain array means the same. */
export function all<T = unknown, P = unknown>(rules: readonly RuleLike<T, P>[], options?: RuleOptions): Rule<T, P> {
  return group(defineAll(toNodes(rules)), options);
}

function defineAll(children: readonly RuleNode[]): Definition {
  // Most lists open with simple limits, which one test of the value can settle together.
  const spans: Partial<Span>[] = [];
  for (const { span } of children) {
    if (!span) break;
    spans.push(span);
  }
  const opening = spans.reduce(overlap, EVERYDAY);
  return {
    kind: 'all',
    branches: branchesOf(children),
    evaluate(value, run) {
      const passed = !run.isObserved && !run.demand && isWithin(opening, value) ? spans.length : 0;
      run.passCount += passed;
      let outcome = passed || !children.length ? RAN : SKIPPED;
      for (let index = passed; index < children.length && !run.isOver(outcome); index++) {
        outcome |= run.visit(children[index], value);
      }
      return outcome;
    },
  };
}

/** The node behind a rule or a list of rules. */
export function toNode(rule: AnyRule): RuleNode {
  if (rule instanceof RuleNode) return rule;
  // Not through `all`, so that a bundle holds its check of the argument only if the application calls it.
  if (Array.isArray(rule)) return composite(defineAll(Array.from(rule, toNode).sort(byPriority)));
  throw new TypeError(
    `Expected a rule or a list of rules, but got ${typeof rule}. Call the factory, as in required(), or look for two copies of ngx-rulebook.`,
  );
}

/** The nodes of a list of rules, in the order in which they run. */
export function toNodes(rules: readonly AnyRule[]): RuleNode[] {
  if (!Array.isArray(rules)) throw new TypeError('Expected a list of rules. Put them in square brackets.');
  return Array.from(rules, toNode).sort(byPriority);
}

export function byPriority(a: RuleNode, b: RuleNode): number {
  return (a.options.priority ?? 0) - (b.options.priority ?? 0);
}

/** The branches of a composite whose children all have one role. */
export function branchesOf(children: readonly RuleNode[], role: Role = 'part'): () => Branch[] {
  return () => children.map((rule) => ({ rule, role }));
}

/** The branches of a composite that chooses among cases. */
export function branchesOfCases(cases: readonly Branch[], otherwise: RuleNode | undefined): () => readonly Branch[] {
  return () => (otherwise ? [...cases, { rule: otherwise, role: 'otherwise' }] : cases);
}

/** Reads an optional rule that stands before the options, either of which may be left out. */
export function optionalRule(
  ruleOrOptions: AnyRule | RuleOptions | Nil,
  options: RuleOptions | undefined,
): [RuleNode | undefined, RuleOptions | undefined] {
  if (ruleOrOptions == null) return [undefined, options];
  const isOptions = !options && Object.getPrototypeOf(ruleOrOptions) === Object.prototype;
  // The prototype told which of the two it is, and `toNode` refuses anything else.
  return isOptions ? [undefined, ruleOrOptions as RuleOptions] : [toNode(ruleOrOptions as AnyRule), options];
}
