import type { Params, Path } from '../report/result';
import { toNode } from './all';
import type { RuleNode } from './node';
import type { AnyRule } from './rule';
import { MOST_LAZY_RULES } from './search';

/** One rule of a tree. */
export interface WalkEntry {
  kind: string;
  name: string;
  params: Params;
  tags: readonly string[];
  /** The fields that lead to the rule's value, with `*` for every row of a list. */
  path: Path;
  /** How many rules enclose this one. */
  depth: number;
}

/** Lists a tree's rules, each before its children. A `lazy` that leads back to an enclosing rule is not opened. */
export function* walk(rule: AnyRule): IterableIterator<WalkEntry> {
  const waiting: { node: RuleNode; path: Path; depth: number }[] = [{ node: toNode(rule), path: [], depth: 0 }];
  const enclosing: RuleNode[] = [];
  const opened = new Set<RuleNode>();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, path, depth } = next;
    enclosing.length = depth;
    if (enclosing.includes(node)) continue;
    enclosing.push(node);
    yield { kind: node.kind, name: node.name, params: { ...node.params }, tags: node.options.tags ?? [], path, depth };
    if (node.kind === 'lazy' && opened.add(node).size > MOST_LAZY_RULES) continue;
    for (const { rule: child, key } of [...(node.branches?.() ?? [])].reverse()) {
      waiting.push({ node: child, path: key === undefined ? path : [...path, key], depth: depth + 1 });
    }
  }
}
