import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormField, form } from '@angular/forms/signals';
import { bootstrapApplication } from '@angular/platform-browser';
import { RuleResults } from 'ngx-rulebook';
import { email, minLength, required, rules } from 'ngx-rulebook/core';
import { applyRules, validationOf } from 'ngx-rulebook/signals';

@Component({
  selector: 'app-signup',
  imports: [FormField, RuleResults],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label>Email <input [formField]="form.email" /></label>
    <rb-results [for]="form.email" />
    <label>Password <input [formField]="form.password" type="password" /></label>
    <rb-results [for]="form.password" />
    <button (click)="validation.submit(send)">Sign up</button>
  `,
})
export class SignalSignup {
  protected readonly form = form(signal({ email: '', password: '' }), (path) => {
    applyRules(path, rules({ email: [required(), email()], password: [required(), minLength(12)] }));
  });
  protected readonly validation = validationOf(this.form);
  protected readonly send = console.log;
}

void bootstrapApplication(SignalSignup);
