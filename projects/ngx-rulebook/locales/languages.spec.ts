import {
  IsTrue,
  type Language,
  ValidationContext,
  all,
  check,
  equals,
  failure,
  fromPolicy,
  fromSchema,
  max,
  maxFileSize,
  maxLength,
  minDate,
  minLength,
  range,
  required,
  rules,
  toProblemDetails,
  validate,
} from 'ngx-rulebook/core';
import * as languages from 'ngx-rulebook/locales';
import * as v from 'valibot';
import { type AnyRule, failing, throwing } from '../core/spec-support/failures';
import { compositeOf } from '../core/spec-support/policies';
import { faults, fileOf, resultOf, samples } from './spec-support/samples';

const { ar, de, fr, ru } = languages;
const say = (language: Language, rule: AnyRule, value: unknown, locale?: string) =>
  language.messageOf(resultOf([rule, value]), locale);

/** For each plural category that a whole number can have, such a count of characters and of items. */
const COUNTS: Record<keyof typeof languages, Record<number, string>> = {
  ar: {
    0: '0 حرف|0 عنصر',
    1: 'حرف واحد|عنصر واحد',
    2: 'حرفين|عنصرين',
    3: '3 أحرف|3 عناصر',
    11: '11 حرفًا|11 عنصرًا',
    100: '100 حرف|100 عنصر',
  },
  de: { 1: '1 Zeichen|1 Eintrag', 2: '2 Zeichen|2 Einträge' },
  es: { 1: '1 carácter|1 elemento', 2: '2 caracteres|2 elementos', 1e6: '0 de caracteres|0 de elementos' },
  fr: { 1: '1 caractère|1 élément', 2: '2 caractères|2 éléments', 1e6: '0 de caractères|0 d’éléments' },
  it: { 1: '1 carattere|1 elemento', 2: '2 caratteri|2 elementi', 1e6: '0 di caratteri|0 di elementi' },
  ja: { 1: '1文字|1件' },
  nl: { 1: '1 teken|1 item', 2: '2 tekens|2 items' },
  pl: { 1: '1 znak|1 element', 12: '12 znaków|12 elementów', 22: '22 znaki|22 elementy' },
  pt: { 1: '1 caractere|1 item', 2: '2 caracteres|2 itens', 1e6: '0 de caracteres|0 de itens' },
  ru: { 2: '2 символов|2 элементов', 11: '11 символов|11 элементов', 21: '21 символа|21 элемента' },
  tr: { 1: '1 karakter|1 öğe', 2: '2 karakter|2 öğe' },
  zh: { 1: '1个字符|1项' },
};

for (const [tag, language] of Object.entries(languages)) {
  describe(`the language ${tag}`, () => {
    it('words every default message of a rule, whatever its name, and fills each placeholder', () => {
      expect(language.locale).toBe(tag);
      for (const result of [...samples(), ...samples({ name: 'email' }), ...faults()].map(resultOf)) {
        const message = language.messageOf(result);
        expect(message).not.toBe(result.message);
        expect(message).not.toMatch(/[{}#]|undefined|NaN|Enter|This/);
      }
    });

    it('keeps apart the bounds, the kinds of length and the types that English keeps apart', () => {
      const results = samples().map(resultOf);
      const telling = results.filter(({ name }) => /^(min|max|range|ofType)/.test(name));
      const english = new Set(telling.map(({ message }) => message));
      expect(new Set(telling.map((result) => language.messageOf(result))).size).toBe(english.size);
    });

    it('counts characters and items in each plural category', () => {
      const counts = Object.entries(COUNTS[tag as keyof typeof languages]);
      const plurals = new Intl.PluralRules(tag);
      const categories = (numbers: number[]) => new Set(numbers.map((number) => plurals.select(number)));
      expect(categories(counts.map(([count]) => Number(count)))).toEqual(categories([...Array(200).keys(), 1e6]));

      for (const [count, forms] of counts) {
        const tooLong = 'a'.repeat(Number(count) + 1);
        const [characters, items] = forms
          .split('|')
          .map((form) => new RegExp(form + (/ja|zh/.test(tag) ? '' : '[ .]')));
        const locale = `${tag}-u-nu-latn`;
        expect(say(language, maxLength(Number(count)), tooLong, locale)).toMatch(characters);
        expect(say(language, maxLength(Number(count)), Array.from(tooLong), locale)).toMatch(items);
      }
    });
  });
}

describe('a language', () => {
  it('writes numbers as its readers do, and a year as a year', () => {
    expect(say(de, range(1900, 2026), 1)).toBe('Geben Sie eine Zahl von 1900 bis 2026 ein.');
    expect(say(de, max(1234.5), 2000)).toBe('Geben Sie höchstens 1.234,5 ein.');
  });

  it("tells a list's length from a text's", () => {
    expect(say(de, minLength(2), ['a'])).toBe('Geben Sie mindestens 2 Einträge ein.');
    expect(say(de, minLength(2), 'a')).toBe('Geben Sie mindestens 2 Zeichen ein.');
  });

  it('writes dates as its readers do, or as a region does', () => {
    const early = [minDate('2030-03-15T09:30', { unit: 'time' }), '2030-01-01'] as const;
    expect(say(de, ...early)).toBe('Geben Sie einen Zeitpunkt ab dem 15.03.2030 um 09:30 ein.');
    expect(say(ru, ...early)).toMatch(/^Введите время не раньше 09:30 15 мар\. 2030\sг\.$/);
    expect(say(de, max(0.5), 1, 'de-CH')).toBe('Geben Sie höchstens 0.5 ein.');
  });

  it("gives a file's size in its own units", () => {
    const large = [maxFileSize(500_000), fileOf('MB', 1_450_000)] as const;
    expect(say(de, ...large)).toBe('MB ist 1,5 MB groß. Wählen Sie eine Datei mit höchstens 500 kB.');
    expect(say(fr, ...large)).toBe('MB fait 1,5 Mo. Choisissez un fichier de 500 ko au plus.');
    expect(say(ru, ...large)).toBe('Размер MB: 1,5 МБ. Выберите файл не больше 500 КБ.');
    expect(say(ar, ...large)).toContain('\u2068MB\u2069');
  });

  it("never fills a user's text", () => {
    const text = '{0} # {maxUnit} {expected} $& $1';
    expect(say(fr, maxFileSize(1), fileOf(text, 2))).toBe(`${text} fait 2 o. Choisissez un fichier de 1 o au plus.`);
    expect(say(de, equals(text), 'a')).toBe(`Der Wert muss ${text} sein.`);
    const quoting = check('quoting', () => failure(text, { params: { expected: 1 } }));
    expect(say(de, quoting, 1)).toBe(text);
  });

  describe('leaves alone', () => {
    const REQUIRED = 'This field is required.';

    it("a rule's own message, even one that reads as a default does", () => {
      for (const message of ['Too bad.', REQUIRED, () => REQUIRED]) {
        const results = samples({ message }).map(resultOf);
        expect(results.map((result) => de.messageOf(result))).toEqual(results.map((result) => result.message));
      }
      expect(say(de, all([required({ message: REQUIRED })], { source: 'copied' }), '')).toBe(REQUIRED);
    });

    it("the words, but not the numbers, of a rule's own template", () => {
      expect(say(de, max(0.5, { message: 'Enter {max} or less.' }), 1)).toBe('Enter 0,5 or less.');
    });

    it("the text of a schema and of a check's failure", () => {
      expect(say(de, fromSchema(v.string(REQUIRED)), 1)).toBe(REQUIRED);
      const own = check('own', () => failure(REQUIRED));
      expect(say(de, own, 1)).toBe(REQUIRED);
    });

    it('the message of a class rule, and of its parts', () => {
      const part = () => new IsTrue('required', REQUIRED, false, true);
      const { results } = new ValidationContext().addRule(part()).renderRules();
      expect(de.messageOf(results[0])).toBe(REQUIRED);
      const report = validate([fromPolicy(part), fromPolicy(() => compositeOf('whole', [part()]))], 1);
      const { errors } = toProblemDetails(report, { language: de });
      expect(errors.filter(({ rule }) => rule === 'required').map(({ detail }) => detail)).toEqual([
        REQUIRED,
        REQUIRED,
      ]);
    });
  });
});

describe("a result's parameters", () => {
  it('tell apart the default messages of one rule', () => {
    const messages = new Map<string, string>();
    for (const { name, params, template, message } of samples().map(resultOf)) {
      const { expected, parser, requiredLength } = params;
      const key = JSON.stringify([name, Object.keys(params), expected, parser, requiredLength === 1]);
      expect(messages.get(key) ?? template ?? message).toBe(template ?? message);
      messages.set(key, template ?? message);
    }
  });
});

describe('problem details in a language', () => {
  it("have the library's messages in that language, and the rules' own as they are", () => {
    const rule = rules({
      name: required(),
      code: failing('code', { message: 'No such code.' }),
      card: failing('fraud', { message: 'On the list.', isDisplayable: false }),
      stock: throwing('stock'),
    });
    expect(toProblemDetails(validate(rule, {}), { language: fr })).toEqual({
      type: 'about:blank',
      title: 'Unprocessable Content',
      status: 422,
      detail: 'La requête n’est pas valide.',
      errors: [
        { pointer: '#/name', detail: 'Ce champ est obligatoire.', rule: 'required' },
        { pointer: '#/code', detail: 'No such code.', rule: 'code' },
        { pointer: '#/card', detail: 'Cette valeur n’est pas valide.', rule: 'invalid' },
        {
          pointer: '#/stock',
          detail: 'Cette valeur n’a pas pu être vérifiée. Réessayez.',
          rule: 'stock',
          reason: 'unchecked',
        },
      ],
    });
  });

  it('say when there are more errors', () => {
    const report = validate([failing(), failing()], 1, { maxFailures: 1 });
    expect(toProblemDetails(report, { language: de }).detail).toBe('Die Anfrage hat weitere Fehler.');
  });

  it('are English with no language, also as a callback', () => {
    const report = validate(required(), '');
    expect([report].map(toProblemDetails)).toEqual([toProblemDetails(report, { language: undefined })]);
    expect(toProblemDetails(report, {}).errors[0].detail).toBe('This field is required.');
  });
});
