import { Component, effect, signal, untracked } from '@angular/core';
import { type FieldTree, FormField, debounce, disabled, form, readonly, validate } from '@angular/forms/signals';
import { RulebookModule } from 'ngx-rulebook';
import { type SignalFormValidation, applyRules, validationOf } from 'ngx-rulebook/signals';
import { type Account, AccountPage, type Name, type Setup } from '../../src/spec-support/submit/account-page';

@Component({
  imports: [FormField, RulebookModule],
  template: `
    <form novalidate (submit)="$event.preventDefault(); onPress()">
      @if (!setup.hasNoSummary) {
        <rb-summary [for]="validation" />
      }
      <input id="email" [formField]="form.email" /><rb-results [for]="form.email" />
      <div [hidden]="isVatHidden()"><input id="vat" [formField]="form.vat" /><rb-results [for]="form.vat" /></div>
      <input id="note" [formField]="form.note" /><rb-results [for]="form.note" />
      <button id="button" type="button" (click)="onPress()">Go</button>
    </form>
  `,
})
export class SignalAccount extends AccountPage {
  private readonly model = signal(this.first);
  /** Angular may run the schema's logic before there is a binding to ask. */
  private readonly isBound = signal(false);
  readonly form: FieldTree<Account> = form(this.model, (path) => {
    const { isGoodNote, holdsNote, isVatOff = false } = this.setup;
    applyRules(path, this.rules);
    if (holdsNote) debounce(path.note, 60_000);
    if (isGoodNote)
      validate(path.note, ({ value }) => (isGoodNote(value()) ? null : { kind: 'note', message: 'Bad note.' }));
    readonly(path, () => this.locks('form'));
    disabled(path.vat, () => isVatOff);
    for (const field of [path.email, path.vat, path.note]) disabled(field, () => this.locks('fields'));
  });
  readonly validation: SignalFormValidation<Account> = validationOf(this.form, this.setup.options);

  constructor() {
    super();
    this.isBound.set(true);
    effect(() => {
      this.model();
      untracked(this.onValue);
    });
  }

  write(name: Name, text: string) {
    this.form[name]().value.set(text);
  }

  reset(value: Account) {
    this.form().reset(value);
  }

  stateOf(name: Name) {
    return { dirty: this.form[name]().dirty(), touched: this.form[name]().touched() };
  }

  private locks(what: Setup['lock']): boolean {
    return this.setup.lock === what && this.isBound() && this.validation.submitting();
  }
}
