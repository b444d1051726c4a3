import { focusableOf, isChoice } from './focusable';
import type { Mark } from './marks';
import { elementOfPart, hasParts } from './parts';

/** What an input should tell assistive technology and style sheets. */
export interface InputState {
  readonly isInvalid: boolean;
  /** For each error that shows, the part of the value that it is about, if it is not about the whole. */
  parts(): readonly (string | undefined)[];
  readonly isRequired: boolean;
  /** The ids of the elements that show its messages. */
  readonly describedBy: readonly string[];
  readonly invalidClasses: readonly string[];
}

/** ARIA allows `aria-required` on nothing else: on a group of radio buttons, say, but not on one of them. */
const REQUIRING_ROLE = /^(combobox|textbox|searchbox|spinbutton|listbox|tree|checkbox|switch|radiogroup)$/;

/** The marks that say a state on the elements of one control. */
export function marksOf(host: HTMLElement, state: InputState): Mark[] {
  const focusable = focusableOf(host);
  const group = isChoice(focusable) ? focusable.closest('[role=radiogroup], [role=listbox]') : null;
  const whole = group ? [focusable, group] : [focusable];
  const parts = state.isInvalid && hasParts(host) ? state.parts() : [];
  // A part whose input cannot be found marks none, since any other would be blamed wrongly.
  const blamed = parts.length ? parts.flatMap((part) => (part ? (elementOfPart(host, part) ?? []) : whole)) : whole;
  const invalid = state.isInvalid ? blamed : [];
  const styled = state.isInvalid ? [host, ...invalid.filter((element) => element !== host && element !== group)] : [];
  // Angular's `required` directive has a validator of its own, and says so only by this attribute.
  const isRequired = state.isRequired || host.hasAttribute('required');

  const mark = (elements: readonly Element[], attribute: string, words: readonly string[]): Mark[] =>
    elements.flatMap((element) => words.map((word): Mark => [element, attribute, word]));
  return [
    ...mark(invalid, 'aria-invalid', ['true']),
    ...mark(isRequired ? whole.filter(mayBeRequired) : [], 'aria-required', ['true']),
    ...mark(blamed.length ? blamed : whole, 'aria-describedby', state.describedBy),
    ...mark(styled, 'class', state.invalidClasses),
  ];
}

function mayBeRequired(element: Element): boolean {
  const role = element.getAttribute('role');
  if (role) return REQUIRING_ROLE.test(role);
  return (
    element.matches('input, select, textarea, [contenteditable]') && !element.matches('[type=radio], [type=range]')
  );
}
