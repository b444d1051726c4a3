import { type Provider, inject } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import type { Language } from 'ngx-rulebook/core';
import type { ServerErrorReader } from '../server/reader';
import { type Messages, reword } from './reword';
import { SETTINGS, type Settings } from './settings';

/** How results are shown. Whatever signals its functions read, the messages follow. */
export interface RulebookConfig {
  /** Words the library's default messages and texts. Take one from `ngx-rulebook/locales`; `undefined` is English. */
  readonly language?: Language | (() => Language | undefined);
  /** These replace the messages of rules with the same name. */
  readonly messages?: Messages | (() => Messages);
  /** For numbers, dates and plurals in messages. The default is that of `language`, or else `LOCALE_ID`. */
  readonly locale?: string | (() => string);
  /** When a control's messages appear, short of a submit. The default is `'touched'`. */
  readonly showWhen?:
    'touched' | 'dirty' | 'submitted' | 'always' | ((control: AbstractControl, isSubmitted: boolean) => boolean);
  /** Classes for an input while its error shows, such as Bootstrap's `is-invalid`. */
  readonly invalidClass?: string;
  /** Classes for an `<rb-results>` while it shows an error, such as Bootstrap's `invalid-feedback`. */
  readonly resultsClass?: string;
  /** Readers of a server's own format of errors, which are tried before the built-in ones. */
  readonly serverErrors?: ServerErrorReader | readonly ServerErrorReader[];
}

/**
 * Sets how results are shown, for an application or for one component. A function in place of the settings runs in an
 * injection context.
 *
 * @example
 * provideRulebook({ language: de, messages: { required: 'Bitte ausfüllen.' }, showWhen: 'dirty' });
 */
export function provideRulebook(config: RulebookConfig | (() => RulebookConfig) = {}): Provider {
  return { provide: SETTINGS, useFactory: () => toSettings(read(config)) };
}

function toSettings(config: RulebookConfig): Settings {
  // A component that sets its own messages still has the application's language, UI kit and server.
  const outer = inject(SETTINGS, { optional: true, skipSelf: true });
  const language = config.language ?? outer?.language;
  return {
    language,
    invalidClass: config.invalidClass ?? outer?.invalidClass,
    resultsClass: config.resultsClass ?? outer?.resultsClass,
    serverErrors: config.serverErrors ?? outer?.serverErrors,
    locale: () => read(config.locale) ?? read(language)?.locale,
    reword: (result, locale) =>
      reword(result, read(config.messages) ?? {}, locale) ?? read(language)?.messageOf(result, locale),
    isDue(control, isSubmitted): boolean {
      const { showWhen = 'touched' } = config;
      // The field of another kind of form has only the flags of a control, which are what such a function reads.
      if (typeof showWhen === 'function') return showWhen(control as AbstractControl, isSubmitted);
      return isSubmitted || showWhen === 'always' || (showWhen !== 'submitted' && control[showWhen]);
    },
  };
}

function read<T extends object | string | undefined>(setting: T | (() => T)): T {
  // No setting's own value is a function, which the compiler cannot tell from `T`.
  return typeof setting === 'function' ? (setting as () => T)() : setting;
}
