import {
  type RuleResult,
  ɵINVALID as INVALID,
  ɵblocks as blocks,
  ɵfill as fill,
  ɵownWords as ownWords,
} from 'ngx-rulebook/core';
import type { Field } from './field';
import { inputSupport } from './input-support';
import { VALIDATOR_TEXTS } from './texts';

/** A failure. If the display chose its words, `textName` says which of its texts they are. */
export type Failure = RuleResult & { readonly textName?: string };

/** All that is wrong with a field: the errors of other validators, and its rules' failures. */
export function failuresOf({ sources, control, subForm }: Field): Failure[] {
  const ofRules = sources.flatMap(({ results }) => results);
  const others = Object.entries<unknown>(control.errors ?? {}).filter(
    ([key]) => !ofRules.some((failure) => failure.name === key && blocks(failure)),
  );
  const all = [...others.map(([name, error]) => toResult(name, error)), ...ofRules];
  const failures = subForm?.keep(all) ?? all;
  return inputSupport.explainErrors?.(failures, control.value) ?? failures;
}

/** A result that no rule gave. The error may be `true`, its parameters, its message, or parameters with a `message`. */
export function toResult(name: string, error?: unknown): Failure {
  const params: Record<string, unknown> = typeof error === 'object' ? { ...error } : {};
  const own = typeof error === 'string' ? error : params['message'];
  const result = { isValid: false, name, severity: 'Exception', isDisplayable: true, params, path: [] } as const;
  if (own) ownWords.add(params);
  if (typeof own === 'string') return { ...result, message: own };
  if (!Object.hasOwn(VALIDATOR_TEXTS, name)) return { ...result, message: INVALID, textName: 'invalid' };
  let template = VALIDATOR_TEXTS[name];
  if (params['requiredLength'] === 1) template = template.replace('characters', 'character');
  return { ...result, template, message: fill(template, params) };
}
