import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { RulebookModule, bindRules } from 'ngx-rulebook';
import { AccountsApi } from './accounts';
import { signupRules } from './signup-rules';

@Component({
  selector: 'app-signup',
  imports: [ReactiveFormsModule, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (ngSubmit)="save()">
      <rb-summary [for]="validation" />
      <label>Email <input formControlName="email" type="email" /></label>
      <rb-results for="email" />
      <label>Password <input formControlName="password" type="password" /></label>
      <rb-results for="password" />
      <label>Repeat it <input formControlName="confirm" type="password" /></label>
      <rb-results for="confirm" />
      <button type="submit">Sign up</button>
      <p role="status">{{ greeting() }}</p>
    </form>
  `,
})
export class SignupForm {
  private readonly api = inject(AccountsApi);
  readonly form = inject(NonNullableFormBuilder).group({ email: '', password: '', confirm: '' });
  readonly validation = bindRules(this.form, signupRules);
  readonly greeting = signal('');

  // #region submit
  async save(): Promise<void> {
    const result = await this.validation.submit((signup) => this.api.register(signup));
    if (result.status === 'submitted') {
      this.form.reset();
      this.greeting.set('Welcome.');
    }
  }
  // #endregion
}
