import { ɵblocks as blocks } from 'ngx-rulebook/core';
import { failuresOf } from '../field/failures';
import { type Field, fieldsIn } from '../field/field';
import { focusableInShadowOf, isChosenRadio } from './focusable';
import { onPageChange } from './page-changes';
import { elementOfPart, hasParts, partOf } from './parts';
import { canReveal, elementsOf, inScreenOrder } from './screen-order';
import { inputsOf } from './views';

/** A field, or one part of a control that has several inputs. */
export interface Place {
  readonly field: Field;
  readonly part?: string;
}

/** How long a field that was revealed has to appear, before the next invalid one takes the focus in its place. */
const PATIENCE_MS = 1000;

/** Ends the request for the focus that is still waiting. There is one focus, so a new request replaces it. */
let stopWaiting: (() => void) | undefined;

/** Takes the user to the first invalid input in some parts of a form. */
export function focusFirstInvalid(parts: readonly Field[]): void {
  const find = (): Place[] | undefined => {
    const fields = parts.flatMap(fieldsIn);
    const places = inScreenOrder(fields.flatMap(invalidPlaceOf));
    // A control that is locked for a save has no errors until it is enabled again.
    return places.length || fields.every(({ control }) => control.enabled) ? places : undefined;
  };
  focusFirst(find);
}

/**
 * Gives the focus to the first of some places. One that cannot take it is revealed, and gets it as soon as it can,
 * unless the user has moved on by then. `find` gives `undefined` for as long as it cannot tell.
 */
export function focusFirst(find: () => readonly Place[] | undefined): void {
  // A server has no focus to give.
  if (typeof MutationObserver === 'undefined') return;
  stopWaiting?.();
  let wasRevealed = false;
  let isWaiting = true;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const settleForAny = (): void => {
    if (find()?.some(focusPlace)) stop();
  };
  const reveal = async (field: Field): Promise<void> => {
    for (const source of field.sources) await source.reveal?.();
    if (isWaiting) timer = setTimeout(settleForAny, PATIENCE_MS);
    attempt();
  };
  const attempt = (): void => {
    const places = isWaiting ? find() : undefined;
    if (!places) return;
    if (!places.length || focusPlace(places[0])) {
      stop();
    } else if (!wasRevealed) {
      wasRevealed = true;
      if (canReveal(places[0].field)) void reveal(places[0].field);
      else settleForAny();
    }
  };
  const stop = onPageChange(attempt, () => {
    isWaiting = false;
    clearTimeout(timer);
    if (stopWaiting === stop) stopWaiting = undefined;
  });
  stopWaiting = stop;
  attempt();
}

/** Says whether an element took the focus, which a hidden or disabled one cannot. It may pass it to one inside it. */
export function focusElement(element: HTMLElement): boolean {
  const closedAround = (inner: Element): Element | null => inner.closest('details:not([open])');
  for (let details = closedAround(element); details; details = closedAround(details)) details.setAttribute('open', '');
  (focusableInShadowOf(element) ?? element).focus();
  // Of content that is off the page, the root is an element, which has no `activeElement`.
  return element.contains((element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null);
}

function focusPlace({ field, part }: Place): boolean {
  const elements = elementsOf(field);
  const preferred = part
    ? inputsOf(field)().flatMap(({ host }) => elementOfPart(host, part) ?? [])
    : elements.filter((element) => !field.children() && isChosenRadio(element));
  return [...preferred, ...elements].some(focusElement);
}

function invalidPlaceOf(field: Field): (Place & { element?: HTMLElement })[] {
  const failure = failuresOf(field).find(blocks);
  // A failure of the whole form is that of no input.
  if (!failure || (!field.parent && field.children())) return [];
  const isSplit = inputsOf(field)().some(({ host }) => hasParts(host));
  return [{ field, part: isSplit ? partOf(failure, field) : undefined, element: elementsOf(field).at(0) }];
}
