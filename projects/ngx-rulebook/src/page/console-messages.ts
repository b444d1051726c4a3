// What the console says in development mode. Every call is behind `ngDevMode`, so a production bundle drops this file.
import { type RuleResult, ɵblocks as blocks } from 'ngx-rulebook/core';
import { tellOnce } from '../checker/console-messages';
import { isFromServer } from '../server/source';
import type { Field } from '../field/field';
import { LabelReader } from './labels';
import { nameOf } from './names';
import { canReveal } from './screen-order';
import { inputsOf, resultsOf, summariesOf } from './views';

const UNSEEN =
  'blocks, but no <rb-results> or <rb-summary> shows it. Add one, or disable the control if the page has no field for it.';

/** Says, once for each rule and place, that a user has been stopped with no word of why. */
export function explainUnseen(form: Field, parts: readonly Field[]): void {
  const fields = parts.flatMap(enabledIn);
  const unseen = fields.filter((field) => !isShown(field));
  // A page with none of the components draws its own messages, or is not there at all.
  if (unseen.length === fields.length) return;
  const shown = new Set(fields.filter(isShown).flatMap(failuresOn));
  for (const field of unseen) {
    if (isOnAnotherStep(field)) continue;
    const results = failuresOn(field).filter((failure) => !shown.has(failure));
    for (const failure of field.subForm?.keep(results) ?? results) {
      // A server's error that has no field blocks nothing.
      if (blocks(failure) && !(field === form && isFromServer(failure))) tellOnce(form, failure, UNSEEN);
    }
  }
}

const toldOfUnplaced = /* @__PURE__ */ new WeakSet<Field>();

/** Says, once for each form, that a server's error has no field, and that nothing else shows it. */
export function explainUnplaced(form: Field, unplaced: readonly RuleResult[]): void {
  if (!unplaced.length || isShown(form) || toldOfUnplaced.has(form)) return;
  toldOfUnplaced.add(form);
  console.warn(
    "ngx-rulebook: A server's error names no field of this form, so nothing shows it. " +
      'Add <rb-summary [for]="validation" />, or draw validation.errors(). The errors:',
    unplaced.map(({ path, message }) => ({ path, message })),
  );
}

/** Whether an `<rb-results>` or an `<rb-summary>` that has been drawn would show an error of this field. */
export function isShown(field: Field): boolean {
  return resultsOf(field)().some((results) => results.show() !== 'warnings') || isSummarized(field);
}

/** Whether an input has left the page, and the application can bring it back. Only one that was drawn has a name. */
function isOnAnotherStep(field: Field): boolean {
  return canReveal(field) && !field.children() && !inputsOf(field)().length && !!nameOf(field, new LabelReader());
}

function failuresOn({ sources }: Field): RuleResult[] {
  return sources.flatMap(({ results }) => results);
}

function isSummarized(field: Field | undefined): boolean {
  return !!field && (summariesOf(field)().length > 0 || isSummarized(field.parent));
}

/** Leaves out the fields of a sub-form, whose messages come up to its control. */
function enabledIn(field: Field): Field[] {
  const children = field.subForm ? [] : (field.children() ?? []);
  return [field, ...children.flatMap(([, child]) => (child.control.enabled ? enabledIn(child) : []))];
}
