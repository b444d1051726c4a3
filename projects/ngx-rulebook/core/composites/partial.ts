import { branchesOf, toNode } from '../tree/all';
import { group } from '../tree/composite';
import type { Rule, RuleLike, RuleOptions } from '../tree/rule';

/** A model in which any field may be missing, in nested objects too. Lists, dates and files stay whole. */
export type Patch<T> = T extends readonly unknown[]
  ? T
  : T extends object
    ? [Extract<T[keyof T], (...args: never[]) => unknown>] extends [never]
      ? { [K in keyof T]?: Patch<T[K]> }
      : T
    : T;

/**
 * For a PATCH: skips the rules of fields that are `undefined`, in nested objects too, but not inside a list's rows.
 * `null` is checked.
 *
 * @example
 * const changeRules = strict(partial(memberRules));
 */
export function partial<T = unknown, P = unknown>(rule: RuleLike<T, P>, options?: RuleOptions): Rule<T | Patch<T>, P> {
  const node = toNode(rule);
  return group(
    {
      kind: 'partial',
      branches: branchesOf([node]),
      evaluate(value, run) {
        const { isPartial } = run;
        run.isPartial = true;
        const outcome = run.visit(node, value);
        run.isPartial = isPartial;
        return outcome;
      },
    },
    options,
  );
}
