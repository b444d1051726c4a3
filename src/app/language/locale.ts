import { computed, signal } from '@angular/core';
import { ar, de } from 'ngx-rulebook/locales';

export type Locale = 'en' | 'de' | 'ar';

/** The language on show. Texts, messages, numbers and dates all follow it. */
export const locale = signal<Locale>('en');

/** The library's messages and texts in that language. English needs none. */
export const language = computed(() => ({ en: undefined, de, ar })[locale()]);
