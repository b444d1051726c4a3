import { ChangeDetectionStrategy, Component, forwardRef, inject } from '@angular/core';
import {
  type ControlValueAccessor,
  NG_VALUE_ACCESSOR,
  NonNullableFormBuilder,
  ReactiveFormsModule,
} from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { RulebookModule, bindRules, linkSubForm } from 'ngx-rulebook';
import { type PostalAddress, postalAddressRules } from '../../rules/subscription';
import { Translate } from '../language/translate';

/** One control for a whole address, with a form of its own inside. */
@Component({
  selector: 'app-address-input',
  imports: [MatInputModule, ReactiveFormsModule, RulebookModule, Translate],
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => AddressInput), multi: true }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fieldset [formGroup]="group" [attr.aria-label]="'Address' | t" (focusout)="onTouched()">
      <mat-form-field>
        <mat-label>{{ 'Street' | t }}</mat-label>
        <input matInput autocomplete="street-address" formControlName="street" />
        <mat-error><rb-results for="street" /></mat-error>
      </mat-form-field>
      <div class="row">
        <mat-form-field>
          <mat-label>{{ 'Postcode' | t }}</mat-label>
          <input matInput autocomplete="postal-code" inputmode="numeric" formControlName="postcode" />
          <mat-error><rb-results for="postcode" /></mat-error>
        </mat-form-field>
        <mat-form-field>
          <mat-label>{{ 'City' | t }}</mat-label>
          <input matInput autocomplete="address-level2" formControlName="city" />
          <mat-error><rb-results for="city" /></mat-error>
        </mat-form-field>
      </div>
    </fieldset>
  `,
})
export class AddressInput implements ControlValueAccessor {
  protected readonly group = inject(NonNullableFormBuilder).group({ street: '', postcode: '', city: '' });
  protected onTouched = (): void => undefined;
  private onChange: (address: PostalAddress) => void = () => undefined;

  constructor() {
    bindRules(this.group, postalAddressRules);
    linkSubForm(this.group);
    this.group.valueChanges.subscribe(() => {
      this.onChange(this.group.getRawValue());
    });
  }

  writeValue(address: PostalAddress | null): void {
    this.group.setValue(address ?? { street: '', postcode: '', city: '' }, { emitEvent: false });
  }

  registerOnChange(onChange: (address: PostalAddress) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean): void {
    if (isDisabled) this.group.disable({ emitEvent: false });
    else this.group.enable({ emitEvent: false });
  }
}
