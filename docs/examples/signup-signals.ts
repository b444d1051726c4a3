import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormField, form } from '@angular/forms/signals';
import { RulebookModule } from 'ngx-rulebook';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { AccountsApi } from './accounts';
import { signupRules } from './signup-rules';

@Component({
  selector: 'app-signup',
  imports: [FormField, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form novalidate (submit)="$event.preventDefault(); save()">
      <rb-summary [for]="validation" />
      <label>Email <input [formField]="form.email" type="email" /></label>
      <rb-results [for]="form.email" />
      <label>Password <input [formField]="form.password" type="password" /></label>
      <rb-results [for]="form.password" />
      <label>Repeat it <input [formField]="form.confirm" type="password" /></label>
      <rb-results [for]="form.confirm" />
      <button type="submit">Sign up</button>
      <p role="status">{{ greeting() }}</p>
    </form>
  `,
})
export class SignupSignals {
  private readonly api = inject(AccountsApi);
  readonly form = form(signal({ email: '', password: '', confirm: '' }), (path) => {
    applyRules(path, signupRules);
  });
  readonly validation = validationOf(this.form);
  readonly greeting = signal('');

  async save(): Promise<void> {
    const result = await this.validation.submit((signup) => this.api.register(signup));
    if (result.status === 'submitted') {
      this.form().reset({ email: '', password: '', confirm: '' });
      this.greeting.set('Welcome.');
    }
  }
}
