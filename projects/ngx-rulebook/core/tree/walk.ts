import type { Params, Path } from '../report/result';
import { toNode } from './all';
import { type Stop, traverse } from './fold';
import type { Role } from './node';
import type { AnyRule } from './rule';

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

/** One rule of a tree, with all that decides its verdict but for the application's own code. */
export interface RuleDescription extends WalkEntry {
  /** What the rule is to the one that encloses it. */
  role: Role;
  /** What chooses a case: a value of the key, a class's name, or the index that it shares with its condition. */
  label?: string | number;
  /** The options that it was given, such as `exclusive` or `severity`, and what else sets it apart from its kind. */
  options: Params;
  /** The parameters that a function gives during the run, such as `max` for `max(() => limit)`. */
  computed: readonly string[];
  isAsync: boolean;
}

/** Lists a tree's rules, each before its children. A `lazy` that leads back to an enclosing rule is not opened. */
export function walk(rule: AnyRule): IterableIterator<WalkEntry>;
/** The same, with each rule described in full. */
export function walk(rule: AnyRule, options: { readonly full: true }): IterableIterator<RuleDescription>;
export function* walk(rule: AnyRule, options?: { readonly full: true }): IterableIterator<WalkEntry> {
  for (const stop of traverse([toNode(rule)], (met) => !leadsBack(met))) {
    if (!leadsBack(stop)) yield options?.full ? descriptionOf(stop) : entryOf(stop);
  }
}

function enclosing({ above }: Stop): Stop[] {
  const stops: Stop[] = [];
  for (; above; above = above.above) stops.push(above);
  return stops.reverse();
}

function leadsBack(stop: Stop): boolean {
  return enclosing(stop).some(({ rule }) => rule === stop.rule);
}

function entryOf(stop: Stop): WalkEntry {
  const { kind, name, params, options } = stop.rule;
  const outer = enclosing(stop);
  const path = [...outer, stop].flatMap(({ key }) => key ?? []);
  return { kind, name, params: { ...params }, tags: options.tags ?? [], path, depth: outer.length };
}

function descriptionOf(stop: Stop): RuleDescription {
  const { rule, role, label } = stop;
  const given = Object.entries<unknown>({ ...rule.details, ...rule.options }).filter(
    ([, value]) => value !== undefined,
  );
  return {
    ...entryOf(stop),
    role,
    ...(label !== undefined && { label }),
    options: Object.fromEntries(given),
    computed: [...(rule.computed ?? [])],
    isAsync: !!rule.task,
  };
}
