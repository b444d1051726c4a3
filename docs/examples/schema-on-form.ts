import { FormControl, FormGroup } from '@angular/forms';
import { type FormValidation, bindRules } from 'ngx-rulebook';
import { type StandardSchema, fromSchema } from 'ngx-rulebook/core';
import * as v from 'valibot';
import { z } from 'zod';

// #region form
export const zodSchema = z.object({ email: z.email('Check the address.') });
export const valibotSchema = v.object({ email: v.pipe(v.string(), v.email('Check the address.')) });

export class Newsletter {
  readonly form = new FormGroup({ email: new FormControl('', { nonNullable: true }) });
  readonly validation: FormValidation<{ email: string }>;

  constructor(schema: StandardSchema) {
    this.validation = bindRules(this.form, fromSchema(schema));
  }
}
// #endregion
