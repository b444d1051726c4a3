import { type AbstractControl, FormBuilder, Validators } from '@angular/forms';
import { type RuleContext, type RuleResult, check } from 'ngx-rulebook/core';

export const fb = new FormBuilder().nonNullable;

/** Results as `path:name`. */
export function listed(results: readonly RuleResult[]) {
  return results.map(({ path, name }) => `${path.join('.')}:${name}`);
}

export function errorKeys(control: AbstractControl | null) {
  return Object.keys(control?.errors ?? {});
}

export function statusesOf(control: AbstractControl) {
  const statuses: string[] = [];
  control.statusChanges.subscribe((status) => statuses.push(status));
  return statuses;
}

/** Makes checks that note each of their runs by name. */
export function runLog() {
  const runs: string[] = [];
  return {
    counted: <T, P>(name: string, test: (value: T, context: RuleContext<P>) => boolean = () => true) =>
      check<T, P>(name, (value, context) => runs.push(name) > 0 && test(value, context)),
    /** The runs since it was last called. */
    take: () => runs.splice(0),
  };
}

/** Angular's own validators. The first is the very function, since controls know it by identity. */
export const nativeRequired = Reflect.get(Validators, 'required');
export const nativeEmail = (control: AbstractControl) => Validators.email(control);
