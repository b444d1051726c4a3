import { ChangeDetectionStrategy, Component, forwardRef, inject } from '@angular/core';
import {
  type ControlValueAccessor,
  NG_VALUE_ACCESSOR,
  NonNullableFormBuilder,
  ReactiveFormsModule,
} from '@angular/forms';
import { RulebookModule, linkSubForm } from 'ngx-rulebook';

export interface Address {
  street: string;
  postcode: string;
}

// #region accessor
@Component({
  selector: 'app-address',
  imports: [ReactiveFormsModule, RulebookModule],
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => AddressInput), multi: true }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fieldset [formGroup]="group" (focusout)="onTouched()">
      <legend>Address</legend>
      <label>Street <input formControlName="street" /></label>
      <rb-results for="street" />
      <label>Postcode <input formControlName="postcode" /></label>
      <rb-results for="postcode" />
    </fieldset>
  `,
})
export class AddressInput implements ControlValueAccessor {
  readonly group = inject(NonNullableFormBuilder).group({ street: '', postcode: '' });
  onTouched: () => void = () => undefined;
  private onChange: (address: Address) => void = () => undefined;

  constructor() {
    linkSubForm(this.group);
    this.group.valueChanges.subscribe(() => {
      this.onChange(this.group.getRawValue());
    });
  }

  writeValue(address: Address | null): void {
    this.group.setValue(address ?? { street: '', postcode: '' }, { emitEvent: false });
  }

  registerOnChange(onChange: (address: Address) => void): void {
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
// #endregion
