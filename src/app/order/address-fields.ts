import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { type FormControl, type FormGroup, ReactiveFormsModule } from '@angular/forms';
import { RulebookModule } from 'ngx-rulebook';
import type { Address } from '../../rules/order';
import { Translate } from '../language/translate';

@Component({
  selector: 'app-address-fields',
  imports: [ReactiveFormsModule, RulebookModule, Translate],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fieldset [formGroup]="group()">
      <legend><ng-content /></legend>
      <div class="field">
        <label for="{{ kind() }}-street">{{ 'Street' | t }}</label>
        <input id="{{ kind() }}-street" formControlName="street" />
        <rb-results for="street" />
      </div>
      <div class="row">
        <div class="field">
          <label for="{{ kind() }}-postcode">{{ 'Postcode' | t }}</label>
          <input id="{{ kind() }}-postcode" formControlName="postcode" inputmode="numeric" />
          <rb-results for="postcode" />
        </div>
        <div class="field">
          <label for="{{ kind() }}-city">{{ 'City' | t }}</label>
          <input id="{{ kind() }}-city" formControlName="city" />
          <rb-results for="city" />
        </div>
      </div>
    </fieldset>
  `,
})
export class AddressFields {
  readonly kind = input.required<'shipping' | 'billing'>();
  readonly group = input.required<FormGroup<Record<keyof Address, FormControl<string>>>>();
}
