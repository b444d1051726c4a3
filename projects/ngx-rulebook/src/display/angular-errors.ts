import type { AbstractControl } from '@angular/forms';
import { type RuleResult, ɵINVALID as INVALID, ɵblocks as blocks, ɵfill as fill } from 'ngx-rulebook/core';
import { stateOf } from '../controls/control-state';

/** For Angular's own validators: the words of the rules that have the same names. */
const TEMPLATES = /* @__PURE__ */ new Map([
  ['required', 'This field is required.'],
  ['email', 'Enter a valid email address.'],
  ['pattern', 'Use the expected format.'],
  ['min', 'Enter {min} or more.'],
  ['max', 'Enter {max} or less.'],
  ['minlength', 'Enter at least {requiredLength} characters.'],
  ['maxlength', 'Enter at most {requiredLength} characters.'],
]);

/** All that is wrong with a control: its rules' failures, and the errors of any other validators. */
export function failuresOf(control: AbstractControl): RuleResult[] {
  const failures = stateOf(control).sources.flatMap(({ results }) => results);
  const others = Object.entries<unknown>(control.errors ?? {}).filter(
    ([key]) => !failures.some((failure) => failure.name === key && blocks(failure)),
  );
  return [...others.map(([name, error]) => toResult(name, error)), ...failures];
}

/** A result that no rule gave. The error may be `true`, its parameters, its message, or parameters with a `message`. */
export function toResult(name: string, error: unknown): RuleResult {
  const params: Record<string, unknown> = typeof error === 'object' ? { ...error } : {};
  const own = typeof error === 'string' ? error : params['message'];
  const result = { isValid: false, name, severity: 'Exception', isDisplayable: true, params, path: [] } as const;
  if (typeof own === 'string') return { ...result, message: own };
  let template = TEMPLATES.get(name) ?? INVALID;
  if (params['requiredLength'] === 1) template = template.replace('characters', 'character');
  return { ...result, template, message: fill(template, params) };
}
