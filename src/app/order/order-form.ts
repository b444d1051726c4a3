import { ChangeDetectionStrategy, Component, Injector, type OnInit, inject, input, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { type FormValidation, RulebookModule, bindRules } from 'ngx-rulebook';
import type { Rule } from 'ngx-rulebook/core';
import { map } from 'rxjs';
import { Credit, type Order, totalOf } from '../../rules/order';
import { Euros } from '../language/euros';
import { Translate } from '../language/translate';
import { SubmitNotice } from '../shared/submit-notice';
import { AddressFields } from './address-fields';
import { OrderLines, newLine } from './order-lines';
import { OrdersApi, type Receipt } from './orders-api';

const blankAddress = { street: '', postcode: '', city: '' };

@Component({
  selector: 'app-order-form',
  imports: [AddressFields, Euros, OrderLines, ReactiveFormsModule, RulebookModule, SubmitNotice, Translate],
  providers: [{ provide: Credit, useExisting: OrdersApi }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './order-form.html',
  styleUrl: './order-form.css',
})
export class OrderForm implements OnInit {
  readonly rules = input.required<Rule<Order>>();

  private readonly injector = inject(Injector);
  private readonly builder = inject(NonNullableFormBuilder);
  protected readonly api = inject(OrdersApi);

  protected readonly form = this.builder.group({
    shipping: this.builder.group(blankAddress),
    billElsewhere: false,
    billing: this.builder.group(blankAddress),
    lines: this.builder.array([newLine()]),
  });
  protected readonly total = toSignal(this.form.valueChanges.pipe(map(() => totalOf(this.form.getRawValue().lines))), {
    initialValue: 0,
  });
  protected readonly receipt = signal<Receipt | undefined>(undefined);
  protected validation!: FormValidation<Order>;

  // An input cannot be read in the constructor, so the binding is handed its injector.
  ngOnInit(): void {
    this.validation = bindRules(this.form, this.rules(), { injector: this.injector });
  }

  protected async save(): Promise<boolean> {
    const outcome = await this.validation.submit((order) => this.api.place(order));
    if (outcome.status === 'submitted') this.receipt.set(outcome.value);
    return outcome.status === 'submitted';
  }

  protected async raiseLimit(): Promise<boolean> {
    await this.api.raiseLimit();
    return true;
  }
}
