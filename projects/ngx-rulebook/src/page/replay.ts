// Angular takes an input's text on an event alone, so a submit replays that event.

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
