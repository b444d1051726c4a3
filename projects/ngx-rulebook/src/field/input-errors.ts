import { type RuleResult, ɵlocalize as localize } from 'ngx-rulebook/core';
import type { Failure } from './failures';
import { canFill } from './format';
import { INPUT_TEXTS, type InputTextName } from './texts';

/** The keys of the errors that Material's pickers, ngx-mask and `RuleInput` give, with the text for each. */
const TEXT_NAMES = /* @__PURE__ */ new Map<string, InputTextName>([
  ['matDatepickerParse', 'unreadableDate'],
  ['matDatepickerMin', 'minDate'],
  ['matDatepickerMax', 'maxDate'],
  ['matDatepickerFilter', 'unavailableDate'],
  ['matStartDateInvalid', 'maxDate'],
  ['matEndDateInvalid', 'minDate'],
  ['matTimepickerParse', 'unreadableTime'],
  ['matTimepickerMin', 'minTime'],
  ['matTimepickerMax', 'maxTime'],
  ['mask', 'mask'],
  ['unreadableNumber', 'unreadableNumber'],
  ['unreadableDate', 'unreadableDate'],
  ['unreadableTime', 'unreadableTime'],
]);

/** Gives the failures that come of how an input works words that say what to do. */
export function explainInputErrors(failures: readonly Failure[], value: unknown): Failure[] {
  const explained = failures.map((failure) => explain(failure, value));
  // Text that an input could not read is not in the value, so what the others say is not about what the user sees.
  const unreadable = explained.find(({ textName }) => textName?.startsWith('unreadable'));
  return unreadable ? [unreadable] : explained;
}

function explain(failure: Failure, value: unknown): Failure {
  const { name, params, textName } = failure;
  // Text in place of an object is what an autocomplete holds until an option is chosen.
  if (params['reason'] === 'wrongType' && params['expected'] === 'object' && typeof value === 'string') {
    return reworded(failure, 'notChosen');
  }
  if (textName !== 'invalid') return failure;
  if (name === 'ngbDate') {
    // ng-bootstrap gives `{ invalid }`, `{ minDate: { minDate } }` or `{ maxDate: { maxDate } }`.
    const key = (['minDate', 'maxDate'] as const).find((end) => end in params);
    return key ? reworded(failure, key, Reflect.get(Object(params[key]), key)) : reworded(failure, 'unreadableDate');
  }
  const known = TEXT_NAMES.get(name);
  return known ? reworded(failure, known, params['min'] ?? params['max'] ?? params['start'] ?? params['end']) : failure;
}

/** A bound becomes a parameter with the name of its text, as that of a date rule is. */
function reworded(failure: RuleResult, textName: InputTextName, bound?: unknown): Failure {
  const template = INPUT_TEXTS[textName];
  const params = { ...failure.params, ...(!!bound && { [textName]: toDate(bound) }) };
  // An application's own validator may have the same key, with other parameters.
  if (!canFill(template, params)) return failure;
  return { ...failure, textName, template, params, message: localize(template, params, 'en-US') };
}

/** ng-bootstrap's and Luxon's values have their parts as numbers, and those of other date adapters give an instant. */
function toDate(bound: { year?: unknown; month?: unknown; day?: unknown; hour?: unknown; minute?: unknown }): Date {
  const { year, month, day, hour = 0, minute = 0 } = bound;
  if (typeof year !== 'number') return new Date(Number(bound));
  return new Date(year, Number(month) - 1, Number(day), Number(hour), Number(minute));
}
