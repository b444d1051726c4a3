import {
  type RuleResult,
  ɵINVALID as INVALID,
  ɵUNCHECKED as UNCHECKED,
  ɵownWords as ownWords,
} from 'ngx-rulebook/core';
import { fieldsOf } from './json';
import { toPath } from './paths';
import { SERVER } from './source';

/** Whether one of a reader's entries has both a path and a message. */
export function isComplete(entry: unknown): boolean {
  const { path, message } = fieldsOf(entry);
  return typeof message === 'string' && !!toPath(path);
}

/** An entry with no path is for the whole form, and one with no message gets the generic one. */
export function toResult(entry: unknown): RuleResult {
  const { path, message, name, params, isDisplayable } = fieldsOf(entry);
  // Only a report carries parameters, and this one decides the wording and whether to try again.
  const figures = { ...fieldsOf(params ?? (message === UNCHECKED && { reason: 'unchecked' })) };
  if (message && message !== UNCHECKED) ownWords.add(figures);
  return {
    isValid: false,
    name: textOr(name, SERVER),
    message: textOr(message, INVALID),
    severity: 'Exception',
    isDisplayable: isDisplayable !== false,
    source: SERVER,
    params: figures,
    path: toPath(path) ?? [],
  };
}

function textOr(value: unknown, fallback: string): string {
  return typeof value === 'string' && value ? value : fallback;
}
