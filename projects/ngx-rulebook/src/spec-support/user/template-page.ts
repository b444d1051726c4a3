import { type AfterViewInit, Component, DestroyRef, Injector, inject, signal, viewChild } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { type AbstractControl, FormsModule, NgForm } from '@angular/forms';
import { RuleForm, RulebookModule, bindRules } from 'ngx-rulebook';
import { rules } from 'ngx-rulebook/core';
import { type Field, type Order, type Row, withFirstLast } from './order';
import { OrderPage } from './order-page';
import { RowInput } from './row-input';
import { SKU_PATTERN } from './rules';

/** A template-driven form has no lists, so its rows go by their ids, and a move changes only the page. */
type Value = Omit<Order, 'rows'> & { rows: Record<string, Row> };

@Component({
  imports: [FormsModule, RowInput, RuleForm, RulebookModule],
  template: `
    <form #v="rbRules" [rbRules]="orderRules" (ngSubmit)="press('save')">
      <rb-summary [for]="v" />
      @let isLocked = v.submitting() && (setup.lock === 'controls' || setup.lock === 'form');
      <fieldset [disabled]="v.submitting() && setup.lock === 'fieldset'">
        <label>Name <input id="name" name="name" [ngModel]="first.name" [disabled]="isLocked" /></label>
        <rb-results id="name-results" for="name" />
        <label>
          Note
          <input
            id="note"
            name="note"
            required
            [ngModel]="first.note"
            [ngModelOptions]="{ updateOn: 'blur' }"
            [disabled]="isLocked"
          />
        </label>
        <rb-results id="note-results" for="note" />
        <div ngModelGroup="extra">
          <label>
            Code <input id="code" name="code" [ngModel]="first.extra.code" [disabled]="isLocked || setup.isCodeOff" />
          </label>
          <rb-results id="code-results" for="code" />
        </div>
        <div ngModelGroup="rows">
          @for (row of rows(); track row.id) {
            @if (setup.hasSubForms) {
              <app-row [field]="row.id" [name]="row.id" [ngModel]="row" [disabled]="isLocked" />
            } @else {
              <div [ngModelGroup]="row.id">
                <label>
                  Product
                  <input name="sku" [id]="row.id" [pattern]="pattern" [ngModel]="row.sku" [disabled]="isLocked" />
                </label>
                <rb-results [id]="row.id + '-results'" for="sku" />
              </div>
            }
          }
        </div>
      </fieldset>
      @for (button of buttons; track button) {
        <button type="button" [id]="button" [disabled]="isDisabled(button)" (click)="press(button)">
          {{ button }}
        </button>
      }
    </form>
  `,
})
export class TemplatePage extends OrderPage implements AfterViewInit {
  override readonly hasList = false;
  protected readonly pattern = SKU_PATTERN;
  protected readonly rows = signal(this.first.rows);
  protected readonly orderRules = rules<Value>({
    name: this.rules.name,
    rows: rules<Value['rows']>(Object.fromEntries(this.first.rows.map(({ id }) => [id, this.rules.row]))),
  });
  private readonly ngForm = viewChild.required(NgForm);
  private readonly ruleForm = viewChild.required<RuleForm>(RuleForm);
  private readonly injector = inject(Injector);

  get binding() {
    return this.ruleForm();
  }

  /** The inputs join their form in a microtask. */
  ngAfterViewInit() {
    void Promise.resolve().then(() => {
      const { form } = this.ngForm();
      bindRules(form.get('extra') as AbstractControl<Order['extra']>, this.rules.extra, { injector: this.injector });
      // They also leave it one by one, when the page is destroyed.
      form.valueChanges.pipe(takeUntilDestroyed(this.injector.get(DestroyRef))).subscribe(() => {
        this.onValue(form.getRawValue());
      });
    });
  }

  write(field: Field, text: string) {
    const { form } = this.ngForm();
    const subForm = this.setup.hasSubForms ? form.get(['rows', field]) : null;
    if (subForm) subForm.setValue({ id: field, sku: text });
    else form.get(this.pathOf(field, this.first))?.setValue(text);
  }

  protected reset(order: Order) {
    this.ngForm().resetForm({ ...order, rows: Object.fromEntries(order.rows.map((row) => [row.id, row])) });
  }

  protected moveFirstRowLast() {
    this.rows.update(withFirstLast);
  }

  protected override toOrder(value: unknown): Order {
    const { rows, ...others } = structuredClone(value) as Value;
    return { ...others, rows: this.first.rows.map(({ id }) => ({ id, sku: rows[id].sku })) };
  }
}
