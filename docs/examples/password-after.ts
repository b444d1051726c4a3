import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { RulebookModule, bindRules } from 'ngx-rulebook';
import { minLength, required, rules, sameAs } from 'ngx-rulebook/core';

// Plain TypeScript: a service or a server checks the same with validate(passwordRules, body).
export const passwordRules = rules<{ password: string; confirm: string }>({
  password: [required(), minLength(12)],
  confirm: sameAs('password'),
});

@Component({
  selector: 'app-password',
  imports: [ReactiveFormsModule, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <label>Password <input formControlName="password" type="password" /></label>
      <rb-results for="password" />
      <label>Repeat it <input formControlName="confirm" type="password" /></label>
      <rb-results for="confirm" />
    </form>
  `,
})
export class PasswordForm {
  readonly form = inject(NonNullableFormBuilder).group({ password: '', confirm: '' });
  readonly validation = bindRules(this.form, passwordRules);
}
