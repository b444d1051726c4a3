import { MOST_LEVELS } from '../run/run';
import { toNode } from '../tree/all';
import { group } from '../tree/composite';
import type { RuleNode } from '../tree/node';
import type { Rule, RuleLike, RuleOptions } from '../tree/rule';

/** How many lazy rules are open. It ends a rule that leads back to itself without entering the data. */
let open = 0;

/**
 * Gets its rule on first use, so that a tree can contain itself.
 *
 * @example
 * const folder: Rule<Folder> = rules<Folder>({ name: required(), folders: each(lazy(() => folder)) });
 */
export function lazy<T = unknown, P = unknown>(getRule: () => RuleLike<T, P>, options?: RuleOptions): Rule<T, P> {
  if (typeof getRule !== 'function') throw new TypeError('lazy takes a function: lazy(() => rule).');
  let node: RuleNode | undefined;
  const resolve = (): RuleNode => (node ??= toNode(getRule()));
  return group(
    {
      kind: 'lazy',
      branches: () => [{ rule: resolve(), role: 'part' }],
      evaluate(value, run) {
        open++;
        try {
          return open > 2 * MOST_LEVELS + 2 ? run.halt('tooDeep') : run.visit(resolve(), value);
        } finally {
          open--;
        }
      },
    },
    options,
  );
}
