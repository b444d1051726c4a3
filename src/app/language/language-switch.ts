import { ChangeDetectionStrategy, Component, DOCUMENT, computed, effect, inject } from '@angular/core';
import { locale } from './locale';

/** A button that offers the other language, named in that language. */
@Component({
  selector: 'app-language-switch',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button type="button" [lang]="other()" (click)="locale.set(other())">{{ names[other()] }}</button>`,
})
export class LanguageSwitch {
  protected readonly locale = locale;
  protected readonly names = { en: 'English', de: 'Deutsch' };
  protected readonly other = computed(() => (locale() === 'en' ? 'de' : 'en'));

  constructor() {
    const page = inject(DOCUMENT).documentElement;
    effect(() => {
      page.lang = locale();
    });
  }
}
