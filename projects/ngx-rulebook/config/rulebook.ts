import type { Rule } from 'ngx-rulebook/core';
import { hint, nearest, quote } from './errors/wording';

/** The rule sets of one file. */
export interface Rulebook {
  /** The names of the rule sets, in the file's order. */
  readonly names: readonly string[];
  has(name: string): boolean;
  /** Gives a rule set as an ordinary rule, the same one on every call. It throws if there is no such set. */
  get(name: string): Rule;
}

export function toRulebook(sets: ReadonlyMap<string, Rule>): Rulebook {
  const names = Object.freeze([...sets.keys()]);
  return {
    names,
    has: (name) => sets.has(name),
    get(name) {
      const rule = sets.get(name);
      if (!rule) throw new Error(`There is no rule set ${quote(name)}.${hint(nearest(name, names), names)}`);
      return rule;
    },
  };
}
