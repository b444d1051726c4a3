import type { RuleResult } from 'ngx-rulebook/core';

/** The `source` of a result that was read from a server's answer. */
export const SERVER = 'server';

export function isFromServer({ source }: RuleResult): boolean {
  return source === SERVER;
}
