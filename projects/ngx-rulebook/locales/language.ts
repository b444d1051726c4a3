import { type Language, ɵlocalize as localize, ɵownWords as ownWords } from 'ngx-rulebook/core';
import { textFor } from './defaults';

/** A count of things, for `other` and each plural category that differs from it. `{0}` is the number. */
type Forms = Readonly<Partial<Record<Intl.LDMLPluralRule, string>>> & { readonly other: string };

/**
 * Makes a language.
 *
 * @param texts In the order of defaults.ts. `{0}` is the first placeholder of the English, `{1}` the next, and so on.
 * @param characters The forms of `#` in a text, when a length is that of text.
 * @param items Its forms when the length is that of a list.
 * @param units The units of file sizes, if they are not written as in English.
 */
export function language(
  tag: string,
  texts: readonly string[],
  characters: Forms,
  items: Forms,
  units?: Readonly<Record<string, string>>,
): Language {
  return {
    locale: tag,
    messageOf({ message, template, params }, locale = tag): string {
      const text = ownWords.has(params) ? undefined : textFor(template ?? message, texts);
      if (!template) return text ?? message;
      const forms = params['isList'] ? items : characters;
      const placeholders = template.match(/{\w+}/g) ?? [];
      const translated = text
        ?.replace('#', forms[new Intl.PluralRules(tag).select(Number(params['requiredLength']))] ?? forms.other)
        .replace(/{(\d)}/g, (_, index: number) => placeholders[index])
        .replace(/{(\w+Unit)}/g, (placeholder, name: string) => units?.[String(params[name])] ?? placeholder);
      return localize(translated ?? template, params, locale);
    },
  };
}
