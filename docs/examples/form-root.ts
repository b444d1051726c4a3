import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormField, FormRoot, form } from '@angular/forms/signals';
import { RulebookModule } from 'ngx-rulebook';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { AccountsApi } from './accounts';
import { signupRules } from './signup-rules';

@Component({
  selector: 'app-form-root',
  imports: [FormField, FormRoot, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formRoot]="form">
      <label>Email <input [formField]="form.email" type="email" /></label>
      <rb-results [for]="form.email" />
      <button type="submit">Sign up</button>
    </form>
  `,
})
export class FormRootSignup {
  private readonly api = inject(AccountsApi);
  readonly model = signal({ email: '', password: 'twelve letters', confirm: 'twelve letters' });

  // #region form
  readonly form = form(
    this.model,
    (path) => {
      applyRules(path, signupRules);
    },
    // Angular hands every submit on, and validation.submit decides. It also goes by Angular's own validators.
    // The action does not wait for the save, since Angular would ignore any further press until then.
    { submission: { ignoreValidators: 'all', action: () => Promise.resolve(void this.save()) } },
  );

  async save(): Promise<void> {
    await validationOf(this.form).submit((signup) => this.api.register(signup));
  }
  // #endregion
}
