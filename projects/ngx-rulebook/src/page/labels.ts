import type { Path } from 'ngx-rulebook/core';
import { editorsOf, isChoice } from './focusable';

const GROUPS = 'fieldset, [role=group], [role=radiogroup]';

/** Reads the names by which the user knows inputs. It indexes the page as it is now, so make a new one each time. */
export class LabelReader {
  readonly #labelsByRoot = new Map<Node, Map<string | null, Element>>();
  readonly #groupNames = new Map<Element, string>();

  /** The name of a control, whichever of its elements has it, or `''`. */
  ofControl(host: HTMLElement): string {
    const editors = editorsOf(host);
    // A choice's own label names one answer, and not the question.
    if (editors.length < 2 && editors.some(isChoice)) return this.ofGroup(editors);
    if (editors.length < 2) return this.#ofElements([...editors, host], host) || this.ofGroup([host], '[role=group]');
    const outerLabel = editors.map((editor) => this.#labelFor(editor)).find((label) => label && !host.contains(label));
    return this.#ofElements([host], host) || tidy(textOf(outerLabel, host)) || this.ofGroup(editors);
  }

  /** The name of the nearest group that has one and holds all these elements, or `''`. */
  ofGroup(elements: readonly HTMLElement[], groups = GROUPS): string {
    for (let group = elements.at(0)?.closest(groups); group; group = group.parentElement?.closest(groups)) {
      if (!group.contains(elements[elements.length - 1])) continue;
      const name = this.#ownNameOf(group);
      if (name) return name;
    }
    return '';
  }

  /** Every field of a group asks for this, so it is looked for once. */
  #ownNameOf(group: Element): string {
    let name = this.#groupNames.get(group);
    if (name === undefined) {
      const legend = Array.from(group.children).find((child) => child.matches('legend'));
      this.#groupNames.set(group, (name = tidy(textOf(legend)) || this.#ofElements([group])));
    }
    return name;
  }

  /** The first name that one of these elements has. What the host shows, such as a chosen value, is no part of it. */
  #ofElements(elements: readonly Element[], host?: Element): string {
    const first = (read: (element: Element) => string): string => elements.map(read).map(tidy).find(Boolean) ?? '';
    const referred = first((element) => labellersOf(element, host).join(' '));
    if (referred) return referred;
    const visible = first((element) => textOf(this.#labelFor(element) ?? labelAround(element), host));
    // Some kits repeat the chosen value here.
    const spoken = first((element) => {
      const label = element.getAttribute('aria-label') ?? '';
      return element.matches('[role=combobox]') && label === element.textContent.trim() ? '' : label;
    });
    // A spoken name that adds to the visible one, as "Quantity of line 2" does, is the more exact.
    return spoken.toLowerCase().includes(visible.toLowerCase()) ? spoken : visible;
  }

  #labelFor(element: Element): Element | undefined {
    if (!element.id) return undefined;
    const root = rootOf(element);
    let labels = this.#labelsByRoot.get(root);
    if (!labels) {
      const all = Array.from(root.querySelectorAll('label[for]')).reverse();
      this.#labelsByRoot.set(root, (labels = new Map(all.map((label) => [label.getAttribute('for'), label]))));
    }
    return labels.get(element.id);
  }
}

/** The texts that `aria-labelledby` points to, but for a chosen value inside the control itself. */
function labellersOf(element: Element, host: Element | undefined): string[] {
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/).filter(Boolean) ?? [];
  return ids.map((id) => {
    const root = rootOf(element);
    const labeller =
      'getElementById' in root ? root.getElementById(id) : root.querySelector(`[id=${JSON.stringify(id)}]`);
    return element.matches('[role=combobox]') && element.contains(labeller) ? '' : textOf(labeller, host);
  });
}

/** A label that encloses an element, or that stands just before it and is tied to nothing else. */
function labelAround(element: Element): Element | null {
  const before = element.previousElementSibling;
  const isFree = before?.matches('label:not([for])') && !before.querySelector('input, select, textarea');
  return element.closest('label') ?? (isFree ? before : null);
}

/** The document, a shadow root, or the top of content that is off the page, as that of a closed tab is. */
function rootOf(element: Element): Element | Document {
  let root: ParentNode = element;
  while (root.parentNode) root = root.parentNode;
  // A shadow root is searched as a document is.
  return root as Element | Document;
}

function tidy(label: string): string {
  return label.replace(/\s+/g, ' ').replace(/^ |[ *:]+$/g, '');
}

/** A label's words, without the control and the messages that it may enclose. */
function textOf(node: Node | null | undefined, host?: Element): string {
  if (!node || node === host) return '';
  if (node.nodeType === node.TEXT_NODE) return node.textContent ?? '';
  // The node type has shown it to be an element.
  const element = node.nodeType === node.ELEMENT_NODE ? (node as Element) : undefined;
  if (!element || element.matches('select, textarea, rb-results, [aria-hidden=true]')) return '';
  return Array.from(element.childNodes, (child) => textOf(child, host)).join('');
}

/** A label for a field that has none on screen: `['lines', 0, 'unitPrice']` becomes "Lines 1 unit price". */
export function labelOfPath(path: Path): string {
  const words = path.map((key) => (typeof key === 'number' ? key + 1 : key.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ')));
  const label = words.join(' ').toLowerCase();
  return label.charAt(0).toUpperCase() + label.slice(1);
}
