import { type RuleResult, ɵlocalize as localize } from 'ngx-rulebook/core';

/** Text with `{param}` placeholders, or a function that gives finished text, or nothing to keep the rule's own. */
export type Message = string | ((result: RuleResult, locale: string) => string | undefined);

/** Whether there is a parameter for each of a template's placeholders. */
export function canFill(template: string, params: RuleResult['params']): boolean {
  return (template.match(/(?<=\{)\w+(?=\})/g) ?? []).every((param) => param in params);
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
