/** A word in an attribute: `true` in `aria-invalid`, an id in `aria-describedby`, or a class. */
export type Mark = readonly [element: Element, attribute: string, word: string];

/** Writes marks beside those of a template or a UI kit, and takes off only those that it wrote. */
export class Marks {
  #own: readonly Mark[] = [];

  /** Makes these the marks. Any that someone else has overwritten since the last call is written again. */
  set(wanted: readonly Mark[]): void {
    for (const mark of this.#own) if (!holds(wanted, mark)) remove(mark);
    this.#own = wanted.filter((mark) => add(mark) || holds(this.#own, mark));
  }
}

function holds(marks: readonly Mark[], [element, attribute, word]: Mark): boolean {
  return marks.some((mark) => mark[0] === element && mark[1] === attribute && mark[2] === word);
}

/** Says whether the mark was missing. */
function add([element, attribute, word]: Mark): boolean {
  const words = wordsOf(element, attribute);
  if (words.includes(word)) return false;
  // A flag has one word, and may be `false` now.
  element.setAttribute(attribute, word === 'true' ? word : [...words, word].join(' '));
  return true;
}

function remove([element, attribute, word]: Mark): void {
  const rest = wordsOf(element, attribute).filter((other) => other !== word);
  if (rest.length) element.setAttribute(attribute, rest.join(' '));
  else element.removeAttribute(attribute);
}

function wordsOf(element: Element, attribute: string): string[] {
  return element.getAttribute(attribute)?.match(/\S+/g) ?? [];
}
