import { InjectionToken, inject } from '@angular/core';
import type { Language } from 'ngx-rulebook/core';
import type { ServerErrorReader } from '../server/reader';
import type { Failure } from './failures';
import type { Field } from './field';

/** What `provideRulebook` makes of its settings. Their code comes with it, so an application with none holds none. */
export interface Settings {
  readonly language?: Language | (() => Language | undefined);
  readonly locale?: () => string | undefined;
  /** The application's own words for a result, if it has any. */
  readonly reword?: (failure: Failure, locale: string) => string | undefined;
  readonly isDue?: (control: Field['control'], isSubmitted: boolean) => boolean;
  readonly invalidClass?: string;
  readonly resultsClass?: string;
  readonly serverErrors?: ServerErrorReader | readonly ServerErrorReader[];
}

export const SETTINGS = /* @__PURE__ */ new InjectionToken<Settings>('RulebookConfig');

export function injectSettings(): Settings {
  return inject(SETTINGS, { optional: true }) ?? {};
}
