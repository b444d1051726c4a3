import { FormControl, FormRecord } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import { eachValue, required } from 'ngx-rulebook/core';

/** A form whose controls are all empty and required. */
export abstract class RequiredForm {
  protected readonly options = ['Alpha', 'Beta', 'Gamma'];
  protected readonly form;
  protected readonly validation;

  constructor(names: string) {
    const controls = names.split(' ').map((name) => [name, new FormControl<unknown>(null)] as const);
    this.form = new FormRecord(Object.fromEntries(controls));
    this.validation = bindRules(this.form, eachValue(required()));
  }

  protected save() {
    void this.validation.submit(() => undefined);
  }
}
