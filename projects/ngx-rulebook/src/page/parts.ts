// A control whose value is an object, such as an address, may draw an input for each part of it.
import type { RuleResult } from 'ngx-rulebook/core';
import type { Field } from '../field/field';
import { editorsOf, isChoice } from './focusable';

/**
 * The key of the part of a field's value that a failure is about, unless it is about the whole. It looks
 * through the field's siblings, so ask only for a control that `hasParts`.
 */
export function partOf({ path }: RuleResult, field: Field): string | undefined {
  const key = path.at(-1);
  if (typeof key !== 'string' || field.children() || typeof (field.control.value ?? {}) !== 'object') return undefined;
  return field.parent?.children()?.some(([name, child]) => name === key && child === field) ? undefined : key;
}

export function hasParts(host: HTMLElement): boolean {
  return editorsOf(host).filter((editor) => !isChoice(editor)).length > 1;
}

/** The input of a part, if one has its key for a name, an id or a label. */
export function elementOfPart(host: HTMLElement, part: string): HTMLElement | undefined {
  return editorsOf(host).find((editor: HTMLElement & Partial<Pick<HTMLInputElement, 'labels'>>) => {
    const names = [
      editor.closest('[formControlName]')?.getAttribute('formControlName'),
      ...['name', 'id', 'aria-label', 'placeholder'].map((attribute) => editor.getAttribute(attribute)),
      Array.from(editor.labels ?? []).at(0)?.textContent,
    ];
    return names.some((name) => name && lettersOf(name) === lettersOf(part));
  });
}

function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
}
