import { HttpClient, type HttpErrorResponse } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { RulebookModule, type SubmitResult, bindRules } from 'ngx-rulebook';
import { required, rules } from 'ngx-rulebook/core';
import { catchError, throwError } from 'rxjs';

@Component({
  selector: 'app-login',
  imports: [ReactiveFormsModule, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (ngSubmit)="logIn()">
      <rb-summary [for]="validation" />
      <label>Name <input formControlName="name" /></label>
      <rb-results for="name" />
      <label>Password <input formControlName="password" type="password" /></label>
      <rb-results for="password" />
      <button type="submit">Log in</button>
    </form>
  `,
})
export class Login {
  private readonly http = inject(HttpClient);
  readonly form = inject(NonNullableFormBuilder).group({ name: '', password: '' });
  readonly validation = bindRules(this.form, rules({ name: required(), password: required() }));

  // #region recipe
  logIn(): Promise<SubmitResult<unknown>> {
    const refusal = { status: 422, errors: [{ pointer: '#', detail: 'The name or the password is wrong.' }] };
    return this.validation.submit((credentials) =>
      this.http
        .post('/api/login', credentials)
        .pipe(catchError((error: HttpErrorResponse) => throwError(() => (error.status === 401 ? refusal : error)))),
    );
  }
  // #endregion
}
