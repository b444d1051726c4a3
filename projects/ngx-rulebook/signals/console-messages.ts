// What the console says in development mode. Every call is behind `ngDevMode`, so a production bundle drops this file.
import type { ɵLiveChecker as LiveChecker } from 'ngx-rulebook';
import type { SignalField } from './signal-field';

const told = /* @__PURE__ */ new WeakSet<SignalField>();

/** Says, once for each form, that Angular's own submit has not waited for a rule. It reads signals. */
export function explainEarlySubmit(form: SignalField, checker: LiveChecker): void {
  if (!form.state.submitting() || !checker.isPendingIn(checker.root) || told.has(form)) return;
  told.add(form);
  console.warn(
    "ngx-rulebook: Angular's submit() is running its action while an async rule has not answered. " +
      "Call validationOf(form).submit(), which waits, or pass ignoreValidators: 'none'.",
  );
}
