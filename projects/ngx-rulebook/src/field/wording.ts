import { LOCALE_ID, inject } from '@angular/core';
import { type RuleResult, ɵlocalize as localize } from 'ngx-rulebook/core';
import { toResult } from './failures';
import { injectSettings } from './settings';
import { TEXTS, type TextName } from './texts';

/** Gives a result's message, or one of the library's own texts, in the current language. It reads signals. */
export type Wording = (subject: RuleResult | TextName) => string;

export function injectWording(): Wording {
  const settings = injectSettings();
  const defaultLocale = inject(LOCALE_ID);
  return (subject) => {
    // `toResult` takes text for a validator's own words, which a language knows by their `params` and leaves alone.
    const result = typeof subject === 'string' ? { ...toResult(subject, TEXTS[subject]), params: {} } : subject;
    const ownLocale = settings.locale?.();
    const locale = ownLocale ?? defaultLocale;
    // An application with no locale of its own shows the very text that a service or a server gives.
    const template = ownLocale || locale !== 'en-US' ? result.template : undefined;
    return settings.reword?.(result, locale) ?? (template ? localize(template, result.params, locale) : result.message);
  };
}
