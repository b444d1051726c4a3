import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormField, form } from '@angular/forms/signals';
import { RulebookModule } from 'ngx-rulebook';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { passwordRules } from './password-after';

@Component({
  selector: 'app-password-signals',
  imports: [FormField, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form novalidate>
      <label>Password <input [formField]="form.password" type="password" /></label>
      <rb-results [for]="form.password" />
      <label>Repeat it <input [formField]="form.confirm" type="password" /></label>
      <rb-results [for]="form.confirm" />
    </form>
  `,
})
export class PasswordSignals {
  // #region form
  readonly form = form(signal({ password: '', confirm: '' }), (path) => {
    applyRules(path, passwordRules);
  });
  readonly validation = validationOf(this.form);
  // #endregion
}
