import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { RuleResults, bindRules } from 'ngx-rulebook';
import { email, minLength, required, rules, validate } from 'ngx-rulebook/core';

const signupRules = rules({ email: [required(), email()], password: [required(), minLength(12)] });

@Component({
  selector: 'app-signup',
  imports: [ReactiveFormsModule, RuleResults],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (ngSubmit)="save()">
      <label>Email <input formControlName="email" /></label>
      <rb-results for="email" />
      <label>Password <input formControlName="password" type="password" /></label>
      <rb-results for="password" />
      <button>Sign up</button>
    </form>
  `,
})
export class CheckedSignup {
  protected readonly form = new FormGroup({ email: new FormControl(''), password: new FormControl('') });
  private readonly validation = bindRules(this.form, signupRules);

  protected save(): void {
    void this.validation.submit((signup) => {
      console.log(validate(signupRules, signup));
    });
  }
}

void bootstrapApplication(CheckedSignup);
