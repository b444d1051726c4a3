import { type Field, fieldsIn } from '../field/field';
import { inputsOf } from './views';

/** The elements that edit a field, or the fields inside it, in the order of the document. */
export function elementsOf(field: Field): HTMLElement[] {
  return fieldsIn(field)
    .flatMap((inner) => (inner.control.enabled ? inputsOf(inner)().map((input) => input.element()) : []))
    .sort(byPosition);
}

/** Whether the application can be asked to bring a field onto the page. */
export function canReveal(field: Field | undefined): boolean {
  return !!field?.sources.some((source) => !!source.reveal);
}

/**
 * Puts items that are in the order of the form into that of the screen. One on another step or tab keeps its turn, so
 * that a list stays as it is when the user goes there. Those with no place on the page come last.
 */
export function inScreenOrder<T extends { field?: Field; element?: HTMLElement }>(items: readonly T[]): T[] {
  const isDrawn = (item: T): item is T & { element: HTMLElement } => !!item.element?.isConnected;
  const hasPlace = ({ field, element }: T): boolean => !!element || canReveal(field);
  const drawn = items.filter(isDrawn).sort((a, b) => byPosition(a.element, b.element));
  let next = 0;
  const placed = items.filter(hasPlace).map((item) => (isDrawn(item) ? drawn[next++] : item));
  return [...placed, ...items.filter((item) => !hasPlace(item))];
}

function byPosition(a: Node, b: Node): number {
  if (a === b) return 0;
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
