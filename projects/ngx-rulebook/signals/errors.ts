import type { ValidationError } from '@angular/forms/signals';
import type { RuleResult } from 'ngx-rulebook/core';

const ofRules = /* @__PURE__ */ new WeakSet();

/** A blocking failure as an error of a signal form. */
export function toError({ name, params, message }: Pick<RuleResult, 'name' | 'params' | 'message'>): ValidationError {
  const error = { ...params, kind: name, message };
  ofRules.add(error);
  return error;
}

export function isOfRule(error: ValidationError): boolean {
  return ofRules.has(error);
}

/** The error of one of Angular's validators, with the key and the parameters that the components have words for. */
export function toReactiveError(error: ValidationError.WithFieldTree): [key: string, error: unknown] {
  const { kind, formField } = error;
  // An accessor's own validator, such as that of Material's date picker, has its error wrapped.
  if ('context' in error && 'control' in error) return [kind, error.context];
  if (kind === 'parse' && formField?.element.matches('input') && !error.message) {
    return [unreadableIn(formField.element.getAttribute('type')), true];
  }
  const params = Object.fromEntries(
    Object.entries(error).filter(([name]) => !/^(kind|fieldTree|formField)$/.test(name)),
  );
  const isLength = kind === 'minLength' || kind === 'maxLength';
  return isLength ? [kind.toLowerCase(), { ...params, requiredLength: params[kind] as unknown }] : [kind, params];
}

function unreadableIn(type: string | null): string {
  if (type === 'time') return 'unreadableTime';
  // Angular also reads numbers from a text input.
  return /date|month|week/.test(String(type)) ? 'unreadableDate' : 'unreadableNumber';
}
