import { INVALID } from './message';
import type { RuleResult } from './result';
import { blocks } from './severity';

/** The failures that users may see, each composite followed by its children. */
export function displayable(failures: readonly RuleResult[]): RuleResult[] {
  return failures.flatMap((failure) => [
    ...(failure.isDisplayable ? [failure] : []),
    ...displayable(failure.children ?? []),
  ]);
}

/** What users may be told of a blocking failure: its displayable messages, or else one generic sentence. */
export function publicErrors(error: RuleResult): Pick<RuleResult, 'name' | 'message' | 'template' | 'params'>[] {
  const shown = displayable([error]).filter(blocks);
  return shown.length ? shown : [{ name: 'invalid', message: INVALID, params: {} }];
}
