import { type RuleResult, ɵfill as fill } from 'ngx-rulebook/core';

/** Text with `{param}` placeholders, or a function that gives finished text, or nothing to keep the rule's own. */
export type Message = string | ((result: RuleResult, locale: string) => string | undefined);

/** Whether there is a parameter for each of a template's placeholders. */
export function canFill(template: string, params: RuleResult['params']): boolean {
  return (template.match(/(?<=\{)\w+(?=\})/g) ?? []).every((param) => param in params);
}

/** Fills a template with a result's parameters, writing numbers and dates as the locale does. */
export function localize(template: string, params: RuleResult['params'], locale: string): string {
  const format = (param: unknown, name: string): string => {
    if (typeof param === 'number' || typeof param === 'bigint') {
      // A whole number may be a year, a postcode or a room, which a thousands separator would garble.
      return param.toLocaleString(locale, { maximumFractionDigits: 20, useGrouping: Number(param) % 1 !== 0 });
    }
    if (Array.isArray(param)) return param.map((item) => format(item, name)).join(', ');
    // Date rules give their bounds as `YYYY-MM-DD`. With a time added, that is read as a local day.
    const date =
      typeof param === 'string' && /^m(in|ax)Date$/.test(name) && param.length === 10
        ? new Date(`${param}T12:00`)
        : param;
    if (!(date instanceof Date)) return String(param);
    return date.toLocaleString(locale, /^m(in|ax)Time$/.test(name) ? { timeStyle: 'short' } : { dateStyle: 'medium' });
  };
  return fill(template, params, format);
}

/**
 * A message whose form depends on a count, by the locale's plural rules.
 *
 * @example
 * minlength: plural('requiredLength', { one: 'One character, please.', other: '{requiredLength} characters, please.' })
 */
export function plural(
  param: string,
  forms: Readonly<Partial<Record<Intl.LDMLPluralRule, string>>> & { readonly other: string },
): Message {
  return (result, locale) => {
    if (!Object.hasOwn(result.params, param)) return undefined;
    const form = new Intl.PluralRules(locale).select(Number(result.params[param]));
    return localize(forms[form] ?? forms.other, result.params, locale);
  };
}
