import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';

/** The form with no validation at all, which is what the library's size is measured from. */
@Component({
  selector: 'app-signup',
  imports: [ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (ngSubmit)="save()">
      <label>Email <input formControlName="email" /></label>
      <label>Password <input formControlName="password" type="password" /></label>
      <button>Sign up</button>
    </form>
  `,
})
export class PlainSignup {
  protected readonly form = new FormGroup({ email: new FormControl(''), password: new FormControl('') });

  protected save(): void {
    console.log(this.form.getRawValue());
  }
}

void bootstrapApplication(PlainSignup);
