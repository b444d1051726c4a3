import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormField, form } from '@angular/forms/signals';
import { RulebookModule, provideValidationContext } from 'ngx-rulebook';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { type Signup, signupRules } from '../../rules/signup';
import { Translate } from '../language/translate';
import { SubmitNotice } from '../shared/submit-notice';
import { Registration } from '../signup/registration';

const blank: Signup = { email: '', password: '', confirm: '', plan: 'starter', seats: 1, isCompany: false, vatId: '' };

@Component({
  selector: 'app-signal-form-page',
  imports: [FormField, RulebookModule, SubmitNotice, Translate],
  providers: [provideValidationContext(), Registration],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './signal-form-page.html',
})
export class SignalFormPage {
  protected readonly registration = inject(Registration);
  protected readonly form = form(signal(blank), (path) => {
    applyRules(path, signupRules);
  });
  protected readonly validation = validationOf(this.form);

  protected async save(): Promise<boolean> {
    const outcome = await this.validation.submit((signup) => this.registration.register(signup));
    return outcome.status === 'submitted' && outcome.value;
  }
}
