import { type Failure, type Rule, type RuleOptions, check, failure, optional } from 'ngx-rulebook/core';

/** Wants text with at most this many words. An empty value passes. */
export function maxWords(max: number, options?: RuleOptions): Rule<string | null | undefined> {
  const isShort = (text: string): true | Failure => {
    const actual = text.match(/\S+/g)?.length ?? 0;
    return actual <= max || failure(`Use at most ${max} words. This has ${actual}.`, { params: { max, actual } });
  };
  return optional(check('maxWords', isShort, options), { priority: options?.priority });
}
