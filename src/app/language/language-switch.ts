import { ChangeDetectionStrategy, Component, DOCUMENT, computed, effect, inject } from '@angular/core';
import { type Locale, locale } from './locale';

const CHOICES: readonly { tag: Locale; name: string }[] = [
  { tag: 'en', name: 'English' },
  { tag: 'de', name: 'Deutsch' },
  { tag: 'ar', name: 'العربية' },
];

/** Buttons that offer the other languages, each named in that language. */
@Component({
  selector: 'app-language-switch',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: flex; gap: 0.5rem; }',
  // Tracked by place, so that the button that was pressed keeps the focus.
  template: `
    @for (other of others(); track $index) {
      <button type="button" [lang]="other.tag" (click)="locale.set(other.tag)">{{ other.name }}</button>
    }
  `,
})
export class LanguageSwitch {
  protected readonly locale = locale;
  protected readonly others = computed(() => CHOICES.filter(({ tag }) => tag !== locale()));

  constructor() {
    const page = inject(DOCUMENT).documentElement;
    effect(() => {
      page.lang = locale();
      page.dir = locale() === 'ar' ? 'rtl' : 'ltr';
    });
  }
}
