import { Component, effect, signal, untracked } from '@angular/core';
import {
  type FieldTree,
  FormField,
  applyEach,
  debounce,
  disabled,
  form,
  pattern,
  readonly,
  required,
  submit,
} from '@angular/forms/signals';
import { RulebookModule } from 'ngx-rulebook';
import { each, rules } from 'ngx-rulebook/core';
import { type SignalFormValidation, applyRules, validationOf } from 'ngx-rulebook/signals';
import { type Field, type Order, textOf, withFirstLast, withText } from './order';
import { OrderPage } from './order-page';
import { SKU_PATTERN } from './rules';
import type { Button, Setup } from './steps';

@Component({
  imports: [FormField, RulebookModule],
  template: `
    <form novalidate (submit)="$event.preventDefault(); press('save')">
      <rb-summary [for]="binding" />
      <fieldset [disabled]="locks('fieldset')">
        <label>Name <input id="name" [formField]="form.name" /></label>
        <rb-results id="name-results" [for]="form.name" />
        <label>Note <input id="note" [formField]="form.note" /></label>
        <rb-results id="note-results" [for]="form.note" />
        <label>Code <input id="code" [formField]="form.extra.code" /></label>
        <rb-results id="code-results" [for]="form.extra.code" />
        @for (row of form.rows; track row) {
          <label>Product <input [id]="row.id().value()" [formField]="row.sku" /></label>
          <rb-results [id]="row.id().value() + '-results'" [for]="row.sku" />
        }
      </fieldset>
      @for (button of buttons; track button) {
        <button type="button" [id]="button" [disabled]="isDisabled(button)" (click)="press(button)">
          {{ button }}
        </button>
      }
    </form>
  `,
})
export class SignalPage extends OrderPage {
  private readonly model = signal(this.first);
  /** Angular may run the schema's logic before there is a binding to ask. */
  private readonly isBound = signal(false);
  protected readonly form: FieldTree<Order> = form(this.model, (path) => {
    const { hasSubForms, isCodeOff } = this.setup;
    const isLocked = () => this.isBound() && this.locks('controls');
    applyRules(path, rules<Order>({ name: this.rules.name, rows: hasSubForms ? [] : each(this.rules.row) }));
    applyRules(path.extra, this.rules.extra);
    required(path.note);
    debounce(path.note, 300);
    readonly(path, () => this.isBound() && this.locks('form'));
    disabled(path.name, isLocked);
    disabled(path.note, isLocked);
    disabled(path.extra.code, () => isCodeOff || isLocked());
    applyEach(path.rows, (row) => {
      if (hasSubForms) applyRules(row, this.rules.row);
      pattern(row.sku, SKU_PATTERN);
      disabled(row.sku, isLocked);
    });
  });
  readonly binding: SignalFormValidation<Order> = validationOf(this.form);

  constructor() {
    super();
    this.isBound.set(true);
    effect(() => {
      untracked(this.onValue.bind(this, this.model()));
    });
  }

  write(field: Field, text: string) {
    this.model.update((order) => withText(order, field, text));
  }

  protected override locks(what: Setup['lock']): boolean {
    return super.locks(what) || (this.setup.lock === what && this.form().submitting());
  }

  /** The only sign of a reset is that a field is untouched and pristine again. A locked or an unused form gives none. */
  protected override isDisabled(button: Button) {
    const isReset = button === 'discard' || button === 'restart';
    const isUnused = !this.form().touched() && !this.form().dirty();
    return super.isDisabled(button) || (isReset && (this.locks('form') || (isUnused && this.binding.submitting())));
  }

  protected override press(button: Button) {
    if (button !== 'save' || !this.setup.hasFormRoot) super.press(button);
    else void submit(this.form, { ignoreValidators: 'all', action: () => this.submit('save') });
  }

  protected reset(order: Order) {
    // Angular knows a row by a symbol on it, which the spread keeps.
    const rows = this.model().rows.map((row) => ({ ...row, sku: textOf(order, row.id) }));
    this.form().reset({ ...order, rows });
  }

  protected moveFirstRowLast() {
    this.model.update((order) => ({ ...order, rows: withFirstLast(order.rows) }));
  }
}
