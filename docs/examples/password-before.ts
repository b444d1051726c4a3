import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { type AbstractControl, NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';

/* eslint-disable @typescript-eslint/unbound-method -- Angular's validators are static methods, made to be passed */
// #region before
@Component({
  selector: 'app-password-before',
  imports: [ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <label>Password <input formControlName="password" type="password" /></label>
      @if (form.controls.password.touched && form.hasError('required', 'password')) {
        <p>This field is required.</p>
      } @else if (form.controls.password.touched && form.hasError('minlength', 'password')) {
        <p>Enter at least 12 characters.</p>
      }
      <label>Repeat it <input formControlName="confirm" type="password" /></label>
      @if (form.controls.confirm.touched && form.hasError('sameAs', 'confirm')) {
        <p>The values do not match.</p>
      }
    </form>
  `,
})
export class PasswordBefore {
  readonly form = inject(NonNullableFormBuilder).group({
    password: ['', [Validators.required, Validators.minLength(12)]],
    confirm: [
      '',
      (control: AbstractControl) =>
        control.value === control.parent?.get('password')?.value ? null : { sameAs: true },
    ],
  });

  constructor() {
    this.form.controls.password.valueChanges.pipe(takeUntilDestroyed()).subscribe(() => {
      this.form.controls.confirm.updateValueAndValidity();
    });
  }
}
// #endregion
