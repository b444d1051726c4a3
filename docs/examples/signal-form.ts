import { signal } from '@angular/core';
import { form, validateStandardSchema } from '@angular/forms/signals';
import { minLength, required, rules, sameAs, toStandardSchema } from 'ngx-rulebook/core';

interface Passwords {
  password: string;
  confirm: string;
}

// #region form
const passwordRules = rules<Passwords>({ password: [required(), minLength(12)], confirm: sameAs('password') });

export class ChangePassword {
  readonly model = signal<Passwords>({ password: '', confirm: '' });
  readonly form = form(this.model, (path) => {
    validateStandardSchema(path, toStandardSchema<Passwords>(passwordRules));
  });
}
// #endregion
