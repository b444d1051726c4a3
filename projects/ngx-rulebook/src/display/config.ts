import { InjectionToken, type Provider } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import type { RuleResult } from 'ngx-rulebook/core';

/** Text with `{param}` placeholders, or a function that gives finished text, or nothing to keep the rule's own. */
export type Message = string | ((result: RuleResult, locale: string) => string | undefined);

/** Messages by rule name, and the library's own texts by theirs. */
export type Messages = Readonly<Record<string, Message | undefined>>;

/** How results are shown. Whatever signals its functions read, the messages follow. */
export interface RulebookConfig {
  /** These replace the messages of rules with the same name. */
  readonly messages?: Messages | (() => Messages);
  /** For numbers, dates and plurals in messages. The default is `LOCALE_ID`. */
  readonly locale?: string | (() => string);
  /** When a control's messages appear, short of a submit. The default is `'touched'`. */
  readonly showWhen?:
    'touched' | 'dirty' | 'submitted' | 'always' | ((control: AbstractControl, isSubmitted: boolean) => boolean);
}

export const RULEBOOK_CONFIG = /* @__PURE__ */ new InjectionToken<RulebookConfig>('RulebookConfig');

/**
 * Sets how results are shown, for an application or for one component. A function in place of the settings runs in an
 * injection context.
 *
 * @example
 * provideRulebook({ messages: { required: 'Bitte ausfüllen.' }, locale: 'de', showWhen: 'dirty' });
 */
export function provideRulebook(config: RulebookConfig | (() => RulebookConfig) = {}): Provider {
  return { provide: RULEBOOK_CONFIG, useFactory: typeof config === 'function' ? config : () => config };
}
