import { Component, forwardRef, input } from '@angular/core';
import {
  type ControlValueAccessor,
  FormControl,
  FormGroup,
  NG_VALUE_ACCESSOR,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { RulebookModule, linkSubForm } from 'ngx-rulebook';
import type { Row } from './order';
import { SKU_PATTERN } from './rules';

export function rowGroup({ id, sku }: Row) {
  return new FormGroup({
    id: new FormControl(id, { nonNullable: true }),
    sku: new FormControl(sku, { nonNullable: true, validators: Validators.pattern(SKU_PATTERN) }),
  });
}

/** A row as a sub-form, written as the manual has it. */
@Component({
  selector: 'app-row',
  imports: [ReactiveFormsModule, RulebookModule],
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => RowInput), multi: true }],
  template: `
    <div [formGroup]="group" (focusout)="onTouched()">
      <label>Product <input [id]="field()" formControlName="sku" /></label>
      <rb-results [id]="field() + '-results'" for="sku" />
    </div>
  `,
})
export class RowInput implements ControlValueAccessor {
  readonly field = input.required<string>();
  protected readonly group = rowGroup({ id: '', sku: '' });
  protected onTouched: () => void = () => undefined;
  private onChange: (row: Row) => void = () => undefined;

  constructor() {
    linkSubForm(this.group);
    this.group.valueChanges.subscribe(() => {
      this.onChange(this.group.getRawValue());
    });
  }

  writeValue(row: Row | null) {
    this.group.setValue(row ?? { id: '', sku: '' }, { emitEvent: false });
  }

  registerOnChange(onChange: (row: Row) => void) {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void) {
    this.onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean) {
    if (isDisabled) this.group.disable({ emitEvent: false });
    else this.group.enable({ emitEvent: false });
  }
}
