import type { Injector } from '@angular/core';
import { ɵdocumentOf as documentOf, ɵoutsideAngular as outsideAngular } from 'ngx-rulebook';
import type { SignalField } from './signal-field';

/** Tells of a form's `submit` event before `[formRoot]` hears of it, until the returned function is called. */
export function beforeSubmitEvent(form: SignalField, injector: Injector, listener: () => void): () => void {
  const document = documentOf(injector);
  const onSubmit = ({ target }: Event): void => {
    const inputs = form.withMembers().flatMap(({ elements }) => elements);
    if (target instanceof Node && inputs.some((input) => target.contains(input))) listener();
  };
  outsideAngular(injector, () => document?.addEventListener('submit', onSubmit, true));
  return () => document?.removeEventListener('submit', onSubmit, true);
}
