import { type Provider, signal } from '@angular/core';
import { provideRulebook } from 'ngx-rulebook';
import type { Language } from 'ngx-rulebook/core';
// #region fixed
import { de } from 'ngx-rulebook/locales';

export const providers = [provideRulebook({ language: de })];
// #endregion

// #region switched
export const language = signal<Language | undefined>(undefined); // English until it is set
export const switchable: Provider = provideRulebook({ language });
// #endregion
