import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormField, disabled, form } from '@angular/forms/signals';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { RulebookModule } from 'ngx-rulebook';
import { checkAsync, each, isTrue, maxLength, required, rules, when } from 'ngx-rulebook/core';
import { type SignalFormValidation, applyRules, validationOf } from 'ngx-rulebook/signals';

interface Order {
  country: string;
  vatId: string;
  due: Date | null;
  pickup: string;
  terms: boolean;
  lines: { sku: string }[];
}

const orderRules = rules<Order>({
  country: required(),
  vatId: [when((_, { parent }) => parent.country === 'de', required()), maxLength(4, { severity: 'Warning' })],
  terms: isTrue({ message: 'Accept the terms.' }),
  lines: each(
    rules<Order['lines'][number]>({
      sku: [
        required(),
        checkAsync('inStock', (sku, { get }) => get(HttpClient).get<boolean>(`/api/stock/${sku}`), {
          message: 'Sold out.',
        }),
      ],
    }),
  ),
});

/** Material's controls and a list, in a form that locks while it is sent. */
@Component({
  selector: 'app-order',
  imports: [FormField, RulebookModule, MatCheckboxModule, MatDatepickerModule, MatInputModule, MatSelectModule],
  providers: [provideNativeDateAdapter()],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rb-summary [for]="validation" />
    <mat-form-field subscriptSizing="dynamic">
      <mat-label>Country</mat-label>
      <mat-select [formField]="form.country">
        <mat-option value="de">Germany</mat-option>
      </mat-select>
      <mat-error><rb-results [for]="form.country" show="errors" /></mat-error>
    </mat-form-field>
    <mat-form-field id="vat" subscriptSizing="dynamic">
      <mat-label>VAT number</mat-label>
      <input matInput [formField]="form.vatId" />
      <mat-hint><rb-results [for]="form.vatId" show="warnings" /></mat-hint>
      <mat-error><rb-results [for]="form.vatId" show="errors" /></mat-error>
    </mat-form-field>
    <mat-form-field id="due" subscriptSizing="dynamic">
      <mat-label>Due</mat-label>
      <input matInput [matDatepicker]="picker" [formField]="form.due" />
      <mat-datepicker #picker />
      <mat-error><rb-results [for]="form.due" show="errors" /></mat-error>
    </mat-form-field>
    <label>Pickup <input type="time" [formField]="form.pickup" /></label>
    <rb-results [for]="form.pickup" />
    <mat-checkbox [formField]="form.terms">Terms</mat-checkbox>
    <rb-results [for]="form.terms" />
    @for (line of form.lines; track line) {
      <div>
        <label>Article {{ $index + 1 }} <input [formField]="line.sku" /></label>
        <rb-results [for]="line.sku" />
      </div>
    }
    <button (click)="reverse()">Reverse</button>
    <button (click)="save()">Save</button>
  `,
})
export class OrderForm {
  private readonly http = inject(HttpClient);
  private readonly model = signal<Order>({
    country: '',
    vatId: '',
    due: null,
    pickup: '',
    terms: false,
    lines: [{ sku: '' }, { sku: '' }],
  });
  protected readonly form = form(this.model, (path) => {
    applyRules(path, orderRules);
    disabled(path, () => this.validation.submitting());
  });
  protected readonly validation: SignalFormValidation<Order> = validationOf(this.form);

  protected reverse() {
    this.form.lines().value.update((lines) => [...lines].reverse());
  }

  protected save() {
    return this.validation.submit((order) => this.http.post('/api/orders', order));
  }
}
