// Hands a form the text that shows in its inputs. Angular takes text on an event alone, so that event is replayed.
import { type Field, fieldsIn } from '../field/field';
import { lettersOf } from './parts';
import { inputsOf } from './views';

const TEXT_INPUT =
  'textarea, input:not([type]), [type=text], [type=email], [type=password], [type=search], [type=tel], [type=url]';
const DATE_INPUT = '[type=date], [type=time], [type=month], [type=week], [type=datetime-local]';

const replayed = /* @__PURE__ */ new WeakSet<Event>();
const busy = /* @__PURE__ */ new WeakSet<Element>();

/** Sends an element an event, unless that is how this call has come about: a handler may submit. */
export function replay(element: Element, event: Event): void {
  if (busy.has(element)) return;
  busy.add(element);
  replayed.add(event);
  element.dispatchEvent(event);
  busy.delete(element);
}

export function isReplayed(event: Event): boolean {
  return replayed.has(event);
}

/** The elements that edit a field and those inside it. */
export function hostsIn(field: Field): HTMLElement[] {
  return fieldsIn(field).flatMap((inner) => inputsOf(inner)().map(({ host }) => host));
}

/** Gives a function that says whether an element is one of these, and still shows the text that it shows now. */
export function noteTexts(inputs: readonly Element[]): (element: unknown) => boolean {
  const textOf = (element: unknown): unknown => (element as HTMLInputElement).value;
  const texts = new Map<unknown, unknown>(inputs.map((input) => [input, textOf(input)]));
  // The value of a checkbox says nothing of what it shows.
  return (element) =>
    texts.has(element) && texts.get(element) === textOf(element) && (element as Element).matches(TEXT_INPUT);
}

/** Takes up what an input method still holds, and what a password manager has written without an event. */
export function takeUpText(form: Field): void {
  for (const field of fieldsIn(form)) {
    for (const input of inputsOf(field)()) {
      const { host } = input;
      const isAhead = (): boolean => input.showsValueAsText() && showsOtherText(host, field.control.value);
      if (isAhead() && host.matches(':focus')) replay(host, new Event('compositionend', { bubbles: true }));
      if (isAhead()) replay(host, new Event('input', { bubbles: true }));
    }
  }
}

/** A directive may show a value with its own spaces, marks and capitals, and the browser a date in its own form. */
function showsOtherText(host: HTMLElement & { value?: string }, value: unknown): boolean {
  const { value: text } = host;
  const held = value ?? '';
  if (!text || text === held || host.matches(':disabled, [readonly]')) return false;
  if (host.matches('[type=number]')) return held === '' || Number(text) !== Number(held);
  if (typeof held !== 'string') return false;
  if (!host.matches(held ? TEXT_INPUT : `${TEXT_INPUT}, ${DATE_INPUT}`)) return false;
  return host.matches('[type=password]') || lettersOf(text) !== lettersOf(held);
}
