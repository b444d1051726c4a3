import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { RulebookModule, bindRules } from 'ngx-rulebook';
import { email, required, rules } from 'ngx-rulebook/core';
import { type Address, AddressInput } from './sub-form';

export interface Checkout {
  contact: { email: string };
  address: Address;
}

// #region steps
const checkoutRules = rules<Checkout>({
  contact: rules({ email: [required(), email()] }),
  address: rules({ street: required(), postcode: required() }),
});

@Component({
  selector: 'app-checkout',
  imports: [AddressInput, ReactiveFormsModule, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (step() === 'contact') {
      <form [formGroup]="form.controls.contact" (ngSubmit)="next()">
        <label>Email <input formControlName="email" type="email" /></label>
        <rb-results for="email" />
        <button type="submit">Next</button>
      </form>
    } @else {
      <form [formGroup]="form" (ngSubmit)="validation.submit(save())">
        <app-address formControlName="address" />
        <rb-results for="address" />
        <rb-results [for]="form" />
        <button type="submit">Order</button>
      </form>
    }
  `,
})
export class CheckoutWizard {
  readonly save = input.required<(checkout: Checkout) => Promise<void>>();
  readonly step = signal('contact');
  private readonly fb = inject(NonNullableFormBuilder);
  readonly form = this.fb.group({ contact: this.fb.group({ email: '' }), address: { street: '', postcode: '' } });
  readonly validation = bindRules(this.form, checkoutRules, {
    reveal: ([step]) => {
      this.step.set(String(step));
    },
  });

  async next(): Promise<void> {
    if (await this.validation.check('contact')) this.step.set('address');
  }
}
// #endregion
