import type { Path } from 'ngx-rulebook/core';

/** The name by which the user knows an input, or `''` if it has none. */
export function labelOf(input: HTMLElement): string {
  const ids = input.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const label = input.id ? input.ownerDocument.querySelector(`label[for=${JSON.stringify(input.id)}]`) : null;
  const candidates = [
    // A radio button's own label names one choice, and not the question.
    input.matches('[type=radio]') ? legendOf([input]) : '',
    ids.map((id) => textOf(input.ownerDocument.getElementById(id))).join(' '),
    input.getAttribute('aria-label') ?? '',
    textOf(label ?? input.closest('label')),
  ];
  return tidy(candidates.find((text) => text.trim()) ?? '');
}

/** The legend of the nearest fieldset around all these inputs, or `''` if there is none. */
export function legendOf(inputs: readonly HTMLElement[]): string {
  let fieldset = inputs.at(0)?.closest('fieldset');
  while (fieldset && !fieldset.contains(inputs[inputs.length - 1]))
    fieldset = fieldset.parentElement?.closest('fieldset');
  return tidy(textOf(Array.from(fieldset?.children ?? []).find((child) => child.matches('legend'))));
}

function tidy(label: string): string {
  return label.replace(/\s+/g, ' ').replace(/^ |[ *:]+$/g, '');
}

/** A label's words, without the field and the messages that it may enclose. */
function textOf(node: Node | null | undefined): string {
  if (!node) return '';
  if (node.nodeType === node.TEXT_NODE) return node.textContent ?? '';
  // The node type has shown it to be an element.
  const element = node.nodeType === node.ELEMENT_NODE ? (node as Element) : undefined;
  if (!element || element.matches('select, textarea, rb-results, [aria-hidden=true]')) return '';
  return Array.from(element.childNodes, textOf).join('');
}

/** A label for a field that has none on screen: `['lines', 0, 'unitPrice']` becomes "Lines 1 unit price". */
export function labelOfPath(path: Path): string {
  const words = path.map((key) => (typeof key === 'number' ? key + 1 : key.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ')));
  const label = words.join(' ').toLowerCase();
  return label.charAt(0).toUpperCase() + label.slice(1);
}
