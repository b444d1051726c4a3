import { Component, effect, untracked } from '@angular/core';
import { type AbstractControl, FormArray, FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { RulebookModule, bindRules } from 'ngx-rulebook';
import { each, rules } from 'ngx-rulebook/core';
import { fb, nativeRequired } from '../forms';
import type { Field, Order, Row } from './order';
import { OrderPage } from './order-page';
import { RowInput, rowGroup } from './row-input';

@Component({
  imports: [ReactiveFormsModule, RowInput, RulebookModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="press('save')">
      <rb-summary [for]="binding" />
      <fieldset [disabled]="locks('fieldset')">
        <label>Name <input id="name" formControlName="name" /></label>
        <rb-results id="name-results" for="name" />
        <label>Note <input id="note" formControlName="note" /></label>
        <rb-results id="note-results" for="note" />
        <div formGroupName="extra">
          <label>Code <input id="code" formControlName="code" /></label>
          <rb-results id="code-results" for="code" />
        </div>
        @for (row of rows.controls; track row) {
          @if (isGroup(row)) {
            <div [formGroup]="row">
              <label>Product <input [id]="idOf(row)" formControlName="sku" /></label>
              <rb-results [id]="idOf(row) + '-results'" for="sku" />
            </div>
          } @else if (isControl(row)) {
            <app-row [field]="idOf(row)" [formControl]="row" />
          }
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
export class ReactivePage extends OrderPage {
  protected readonly rows = new FormArray<AbstractControl>(
    this.first.rows.map((row) => (this.setup.hasSubForms ? fb.control(row) : rowGroup(row))),
  );
  protected readonly form = new FormGroup({
    name: fb.control(this.first.name),
    note: fb.control(this.first.note, { validators: nativeRequired, updateOn: 'blur' }),
    extra: new FormGroup({ code: fb.control({ value: this.first.extra.code, disabled: this.setup.isCodeOff }) }),
    rows: this.rows,
  });
  readonly binding = bindRules(this.form, rules<Order>({ name: this.rules.name, rows: each(this.rules.row) }));

  constructor() {
    super();
    bindRules(this.form.controls.extra, this.rules.extra);
    this.form.valueChanges.subscribe(() => {
      this.onValue(this.form.getRawValue());
    });
    let wasLocked = false;
    effect(() => {
      const isLocked = this.locks('controls') || this.locks('form');
      if (isLocked !== wasLocked) untracked(this.lock.bind(this, isLocked));
      wasLocked = isLocked;
    });
  }

  write(field: Field, text: string) {
    const row = this.rows.controls.find((control) => this.idOf(control) === field);
    if (row) row.setValue({ id: field, sku: text });
    else this.form.get(this.pathOf(field, this.first))?.setValue(text);
  }

  protected reset(order: Order) {
    this.form.reset(order);
  }

  protected moveFirstRowLast() {
    const row = this.rows.at(0);
    // An autosave would otherwise be asked to save the list without this row.
    this.rows.removeAt(0, { emitEvent: false });
    this.rows.insert(this.rows.length, row);
  }

  protected idOf(row: AbstractControl) {
    return (row.getRawValue() as Row).id;
  }

  protected isGroup(row: AbstractControl): row is FormGroup {
    return row instanceof FormGroup;
  }

  protected isControl(row: AbstractControl): row is FormControl {
    return row instanceof FormControl;
  }

  private lock(isLocked: boolean) {
    const { name, note, extra } = this.form.controls;
    const { lock, isCodeOff } = this.setup;
    const controls = [name, note, ...(isCodeOff ? [] : [extra.controls.code]), ...this.rows.controls];
    if (isLocked && lock === 'form') this.form.disable();
    else if (lock === 'form' && !isCodeOff) this.form.enable();
    else for (const control of controls) control[isLocked ? 'disable' : 'enable']();
  }
}
