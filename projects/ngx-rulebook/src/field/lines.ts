import { type RuleResult, ɵblocks as blocks, ɵdisplayable as displayable } from 'ngx-rulebook/core';
import { toResult } from './failures';
import type { Wording } from './wording';

/** A failure, ready to be drawn. */
export interface Line {
  readonly result: RuleResult;
  /** The message, under the name by which a custom template's `let-message` finds it. */
  readonly $implicit: string;
  /** The severity in words, for those who cannot see its icon. */
  readonly severityLabel: string;
  /** It explains the composite class rule before it. */
  readonly isDetail: boolean;
  /** The same for as long as the message is. */
  readonly key: string;
}

/** Words the displayable failures, the gravest first. If only hidden ones block, one generic sentence stands in. */
export function linesOf(failures: readonly RuleResult[], word: Wording): Line[] {
  const rank = ({ severity }: RuleResult): number => ['Warning', 'Information'].indexOf(severity);
  const results = displayable([...failures].sort((a, b) => rank(a) - rank(b)));
  const hidden = !results.some(blocks) && failures.find(blocks);
  if (hidden) results.unshift({ ...toResult('invalid'), path: hidden.path });

  const details = displayable(results.flatMap(({ children }) => children ?? []));
  const lines = new Map<string, Line>();
  for (const result of results) {
    const text = word(result);
    const key = result.severity + text;
    lines.set(key, {
      result,
      $implicit: text,
      severityLabel: word(`severity${result.severity}`),
      key,
      isDetail: details.includes(result),
    });
  }
  return [...lines.values()];
}
