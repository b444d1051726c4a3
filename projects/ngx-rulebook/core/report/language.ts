import type { RuleResult } from './result';

/** The library's default messages and texts in one language. `ngx-rulebook/locales` has twelve. */
export interface Language {
  /** Its language tag, such as `de`. */
  readonly locale: string;
  /**
   * A result's message: in this language if it is one of the library's defaults, and otherwise in its own words.
   * Numbers and dates follow `locale`, which is the language's own by default.
   */
  messageOf(result: Pick<RuleResult, 'message' | 'template' | 'params'>, locale?: string): string;
}
