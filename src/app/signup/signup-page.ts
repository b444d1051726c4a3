import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { RulebookModule, bindRules, provideValidationContext } from 'ngx-rulebook';
import { type Signup, signupRules } from '../../rules/signup';
import { Translate } from '../language/translate';
import { SubmitNotice } from '../shared/submit-notice';
import { Registration } from './registration';
import { SingleControls } from './single-controls';

const blank: Signup = { email: '', password: '', confirm: '', plan: 'starter', seats: 1, isCompany: false, vatId: '' };

@Component({
  selector: 'app-signup-page',
  imports: [ReactiveFormsModule, RulebookModule, SingleControls, SubmitNotice, Translate],
  providers: [provideValidationContext(), Registration],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './signup-page.html',
})
export class SignupPage {
  protected readonly registration = inject(Registration);
  protected readonly form = inject(NonNullableFormBuilder).group(blank);
  protected readonly validation = bindRules(this.form, signupRules);

  protected async save(): Promise<boolean> {
    const outcome = await this.validation.submit((signup) => this.registration.register(signup));
    return outcome.status === 'submitted' && outcome.value;
  }
}
