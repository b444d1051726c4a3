import type { Injector } from '@angular/core';
import { ɵdocumentOf as documentOf, ɵoutsideAngular as outsideAngular } from 'ngx-rulebook';
import type { SignalField } from './signal-field';

/** The elements that `[formField]` has bound to a form's fields. */
export function elementsOf(form: SignalField): Element[] {
  return form.withMembers().flatMap(({ state }) => state.formFieldBindings().map(({ element }) => element));
}

/** Tells of a form's `submit` event before `[formRoot]` hears of it, until the returned function is called. */
export function beforeSubmitEvent(form: SignalField, injector: Injector, listener: () => void): () => void {
  const document = documentOf(injector);
  const onSubmit = ({ target }: Event): void => {
    if (target instanceof Node && elementsOf(form).some((element) => target.contains(element))) listener();
  };
  outsideAngular(injector, () => document?.addEventListener('submit', onSubmit, true));
  return () => document?.removeEventListener('submit', onSubmit, true);
}
