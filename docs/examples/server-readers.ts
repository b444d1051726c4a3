import { FormControl, FormGroup } from '@angular/forms';
import { type ServerErrorReader, bindRules } from 'ngx-rulebook';
import { nestJs } from 'ngx-rulebook/backends';
import { required, rules } from 'ngx-rulebook/core';

const orderRules = rules<{ name: string }>({ name: required() });

export class OrderForm {
  readonly form = new FormGroup({ name: new FormControl('', { nonNullable: true }) });
  // #region option
  readonly validation = bindRules(this.form, orderRules, { serverErrors: nestJs });
  // #endregion
}

// #region own
interface Refusal {
  problems?: { input?: string; text: string; code: string }[];
}

export const shopErrors: ServerErrorReader = (body) =>
  (body as Refusal | null)?.problems?.map(({ input = '', text, code }) => ({ path: input, message: text, name: code }));
// #endregion
