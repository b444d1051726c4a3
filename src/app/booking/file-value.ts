import { Directive, ElementRef, forwardRef, inject } from '@angular/core';
import { type ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';

/** Gives a file input's control the chosen `File`. Angular's own accessor would give it only a made-up path. */
@Directive({
  selector: 'input[type=file][appFileValue]',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => FileValue), multi: true }],
  host: { '(change)': 'onChange?.(input.files?.item(0) ?? null)', '(blur)': 'onTouched?.()' },
})
export class FileValue implements ControlValueAccessor {
  protected readonly input = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  protected onChange?: (file: File | null) => void;
  protected onTouched?: () => void;

  writeValue(file: File | null): void {
    if (!file) this.input.value = '';
  }

  registerOnChange(onChange: (file: File | null) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean): void {
    this.input.disabled = isDisabled;
  }
}
