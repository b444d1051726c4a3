import { type RuleResult, ɵfill as fill } from 'ngx-rulebook/core';
import type { Message } from './config';

/** Fills a template with a result's parameters, writing numbers and dates as the locale does. */
export function localize(template: string, { params }: RuleResult, locale: string): string {
  const format = (param: unknown, name: string): string => {
    if (typeof param === 'number' || typeof param === 'bigint') {
      return param.toLocaleString(locale, { maximumFractionDigits: 20 });
    }
    if (Array.isArray(param)) return param.map((item) => format(item, name)).join(', ');
    // Date rules give their bounds as `YYYY-MM-DD`. With a time added, that is read as a local day.
    const date = typeof param === 'string' && /^m(in|ax)Date$/.test(name) ? new Date(`${param}T12:00`) : param;
    return date instanceof Date ? date.toLocaleDateString(locale, { dateStyle: 'medium' }) : String(param);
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
    return localize(forms[form] ?? forms.other, result, locale);
  };
}
