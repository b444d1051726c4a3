// Finds the elements of a control that take the focus, by what HTML and ARIA say of them, whichever kit drew them.

const FOCUSABLE = 'input:not([type=hidden]), select, textarea, button, a[href], [tabindex], [contenteditable]';
const EDITING_ROLE = /^(combobox|textbox|searchbox|spinbutton|slider|listbox|tree|checkbox|switch|radio)$/;

/** The element to which the focus, and so ARIA, belongs. With nothing that can take the focus, it is the host. */
export function focusableOf(host: HTMLElement): HTMLElement {
  const inTabOrder = prefer(editorsOf(host), (element) => !element.matches('[tabindex="-1"], [disabled]'));
  return prefer(inTabOrder, isChosenRadio).at(0) ?? host;
}

/** The elements with which the user edits a control: one, or several for a set of choices or an address. */
export function editorsOf(host: HTMLElement): HTMLElement[] {
  if (isEditor(host)) return [host];
  const inside = Array.from(host.querySelectorAll<HTMLElement>(FOCUSABLE));
  if (host.matches(FOCUSABLE)) inside.unshift(host);
  const editors = prefer(prefer(inside, isVisible), isEditor);
  const beside = editors.some(isEditor) ? undefined : editorBeside(host);
  return beside ? [beside] : editors;
}

/** What takes the focus for a web component that cannot do so itself. */
export function focusableInShadowOf(host: HTMLElement): HTMLElement | undefined {
  const inside = isFocusable(host) ? undefined : host.shadowRoot?.querySelectorAll<HTMLElement>(FOCUSABLE);
  return prefer(prefer(Array.from(inside ?? []), isVisible), isEditor).at(0);
}

export function isFocusable(element: HTMLElement): boolean {
  return element.matches(FOCUSABLE);
}

/** Whether an element is one of the answers to a question, so that its own label does not name the field. */
export function isChoice(element: HTMLElement): boolean {
  return element.matches('[type=radio], [role=radio], [role=option]');
}

export function isChosenRadio(element: HTMLElement): boolean {
  return isChoice(element) && element.matches(':checked, [aria-checked=true]');
}

/** A list of chips hands the focus to the one input next to it. */
function editorBeside(host: HTMLElement): HTMLElement | undefined {
  if (!host.matches('[tabindex="-1"], [role=grid]')) return undefined;
  const editors = Array.from(host.parentElement?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? []).filter(isEditor);
  return editors.length === 1 ? editors[0] : undefined;
}

function isEditor(element: HTMLElement): boolean {
  const isNative = element.matches('input, select, textarea, [contenteditable]');
  return (isNative || EDITING_ROLE.test(element.getAttribute('role') ?? '')) && isFocusable(element);
}

/** A server's DOM cannot tell, and nor can an older browser. */
function isVisible(element: Partial<HTMLElement>): boolean {
  return element.ariaHidden !== 'true' && element.checkVisibility?.() !== false;
}

/** Those that pass a test or, if none does, all of them. */
function prefer(elements: HTMLElement[], test: (element: HTMLElement) => boolean): HTMLElement[] {
  const passing = elements.length > 1 ? elements.filter(test) : [];
  return passing.length ? passing : elements;
}
