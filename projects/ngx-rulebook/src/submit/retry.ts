import { untracked } from '@angular/core';
import type { FormAdapter } from './form-adapter';
import { formsBeneath } from './reach';
import { Scope } from './scope';

/** Asks again, with no debounce, whatever could not be checked in a form and in the forms inside it. */
export function retryBeneath(form: FormAdapter): void {
  const scope = new Scope(form, [form.checker.root]);
  try {
    untracked(() => {
      scope.gather();
      for (const inner of formsBeneath(scope.members)) {
        inner.checker.serverErrors.letPass();
        inner.retry();
      }
      scope.refresh(false);
    });
  } finally {
    scope.close();
  }
}
