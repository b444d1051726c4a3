import { type ɵAnyRule as AnyRule, ɵcanOpen as canOpen, ɵfold as fold, ɵtoNode as toNode } from 'ngx-rulebook/core';

type Rule = ReturnType<typeof toNode>;

/** The key of a rule that is for every row of a list, or every value of a record. */
export const EVERY = '*';

/** A `lazy` that builds a new tree on every call has no end, and each shape costs Angular a schema. */
const MOST_LAZY_RULES = 200;

/** How rules go into an object or a list. That of recursive rules holds itself. */
export interface Shape {
  /** The fields that the rules name. */
  readonly names: readonly string[];
  /** The shapes of the fields that the rules go further into, by name or under `EVERY`. */
  readonly inside: ReadonlyMap<string, Shape>;
}

/** Foretells from a rule tree which values it will go into. Undefined if it checks its value only as a whole. */
export function shapeOf(rule: AnyRule): Shape | undefined {
  const ids = new Map<Rule, number>();
  const shapes = new Map<string, Shape>();
  const opened = new Set<Rule>();

  const idOf = (node: Rule): number => ids.get(node) ?? ids.set(node, ids.size).size - 1;
  const mayOpen = (node: Rule): boolean =>
    node.kind !== 'lazy' || opened.has(node) || (opened.size < MOST_LAZY_RULES && !!opened.add(node));

  const shapeOfAll = (rules: readonly Rule[]): Shape | undefined => {
    const id = [...new Set(rules.map(idOf))].sort().join();
    if (shapes.has(id)) return shapes.get(id);
    const byKey = rulesByKey(rules, mayOpen);
    if (!byKey.size) return undefined;
    const inside = new Map<string, Shape>();
    shapes.set(id, { names: [...byKey.keys()], inside });
    // Angular would give a field both what is attached to its name and what is attached to every field.
    const members = byKey.has(EVERY) ? new Map([[EVERY, [...byKey.values()].flat()]]) : byKey;
    for (const [key, own] of members) {
      const shape = shapeOfAll(own);
      if (shape) inside.set(key, shape);
    }
    return shapes.get(id);
  };
  return shapeOfAll([toNode(rule)]);
}

/** The rules that some rules of one value have for its fields. */
function rulesByKey(rules: readonly Rule[], mayOpen: (rule: Rule) => boolean): Map<string, Rule[]> {
  return fold(
    rules,
    new Map<string, Rule[]>(),
    (byKey, { key, rule }) => (key === undefined ? byKey : byKey.set(key, [...(byKey.get(key) ?? []), rule])),
    ({ key, rule }) => key === undefined && mayOpen(rule) && canOpen(rule),
  );
}
