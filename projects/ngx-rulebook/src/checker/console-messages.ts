// What the console says in development mode. Every call is behind `ngDevMode`, so a production bundle drops this file.
import type { RuleResult, ɵFormPlace as FormPlace } from 'ngx-rulebook/core';
import { isFromServer } from '../server/source';

const told = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Says, once for each rule and place of a form, that a rule threw or met the wrong type. */
export function explainFaults(form: FormPlace, failures: readonly RuleResult[]): void {
  for (const failure of failures) {
    if (isFromServer(failure)) continue;
    const { params, cause } = failure;
    if (params['reason'] === 'unchecked') {
      const advice = /reactive context|NG0602/.test(String(cause instanceof Error && cause.message))
        ? 'A rule runs in a reactive context, so that its signals are followed. Return the observable itself, or wrap the request in untracked().'
        : 'Mend the cause or, for an empty value, wrap the rule in optional().';
      tellOnce(form, failure, `gave no answer, so the value counts as unchecked. ${advice} The cause:`, cause);
    } else if (params['reason'] === 'wrongType' && typeof params['expected'] === 'string') {
      // Free text in an autocomplete is ordinary input.
      if (params['expected'] === 'object' && typeof form.route(failure.path).value === 'string') continue;
      const advice = 'Give the control a value of that type, or put the rule inside convert().';
      tellOnce(form, failure, `wants a value of the type ${params['expected']}, and met another. ${advice}`);
    }
  }
}

/** The rows of a list count as one place. */
export function tellOnce(form: object, { name, path }: RuleResult, message: string, ...details: unknown[]): void {
  const key = JSON.stringify([name, path.filter((part) => typeof part === 'string'), message]);
  const known = told.get(form) ?? new Set();
  if (known.has(key)) return;
  told.set(form, known.add(key));
  console.warn(`ngx-rulebook: The rule ${name} at ${path.join('.') || 'the form'} ${message}`, ...details);
}
