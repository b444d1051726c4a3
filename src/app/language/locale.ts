import { signal } from '@angular/core';

/** The language on show. Texts, messages, numbers and dates all follow it. */
export const locale = signal<'en' | 'de'>('en');
