import type { RuleResult } from 'ngx-rulebook/core';
import { isFromServer } from '../server/source';
import { failuresOf } from './failures';
import { type Field, isSubmitted } from './field';
import type { Settings } from './settings';

/** Whether the time has come to show a field's messages. It tracks the field. */
export function isDue(field: Field, settings: Settings): boolean {
  field.track();
  const submitted = isSubmitted(field);
  return settings.isDue?.(field.control, submitted) ?? (submitted || field.control.touched);
}

/** The failures that the user should see by now. A server's errors never wait. */
export function visibleFailures(field: Field, isDue: boolean): RuleResult[] {
  return failuresOf(field).filter((failure) => isDue || isFromServer(failure));
}
