import { untracked } from '@angular/core';
import type { FormAdapter } from './form-adapter';
import { Scope } from './scope';

/** Asks again, with no debounce, whatever could not be checked in a form and in the forms inside it. */
export function retryBeneath(form: FormAdapter): void {
  const scope = new Scope(form);
  try {
    untracked(() => {
      scope.gather();
      form.checker.serverErrors.letPass();
      scope.retry();
      scope.refresh(false);
    });
  } finally {
    scope.close();
  }
}
