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
  let text = '';
  let done = 0;
  for (let open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
    const close = template.indexOf('}', open);
    const name = template.slice(open + 1, close);
    if (close > 0 && Object.hasOwn(params, name)) {
      text += template.slice(done, open) + format(params[name], name);
      done = close + 1;
    }
  }
  return text + template.slice(done);
}
