import { Pipe, type PipeTransform } from '@angular/core';
import { arabicTexts } from './arabic-texts';
import { germanTexts } from './german-texts';
import { locale } from './locale';

/** An English text of the pages. One that has no German is a compile error. */
export type Text = keyof typeof germanTexts;

/** Shows a page's own text in the current language. Rule messages go through `provideRulebook` instead. */
@Pipe({ name: 't', pure: false })
export class Translate implements PipeTransform {
  transform(text: Text): string {
    return { en: text, de: germanTexts[text], ar: arabicTexts[text] ?? text }[locale()];
  }
}
