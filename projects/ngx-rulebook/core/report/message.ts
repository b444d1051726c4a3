import type { Params } from './result';

/** Stands in for a message that users may not see, and serves rules that have nothing more exact to say. */
export const INVALID = 'This value is not valid.';

/** The neutral message of a rule that gave no verdict. */
export const UNCHECKED = 'This value could not be checked. Try again.';

/**
 * Fills the `{param}` placeholders of a template, and leaves unknown ones as they are.
 * It reads the template alone, so braces in a parameter stay text.
 */
export function fill(
  template: string,
  params: Params,
  format: (param: unknown, name: string) => string = String,
): string {
  const parts = split(template);
  let text = parts[0];
  for (let index = 1; index < parts.length; index += 2) {
    const name = parts[index];
    text += (Object.hasOwn(params, name) ? format(params[name], name) : `{${name}}`) + parts[index + 1];
  }
  return text;
}

/** Templates that were met before. It is emptied when full, since an application may make templates without end. */
const splitTemplates = /* @__PURE__ */ new Map<string, readonly string[]>();
const MOST_TEMPLATES = 1000;

/** A template's plain texts, with the name of a placeholder between each two. */
function split(template: string): readonly string[] {
  let parts = splitTemplates.get(template);
  if (!parts) {
    if (splitTemplates.size >= MOST_TEMPLATES) splitTemplates.clear();
    splitTemplates.set(template, (parts = template.split(/{([^{}]*)}/)));
  }
  return parts;
}
