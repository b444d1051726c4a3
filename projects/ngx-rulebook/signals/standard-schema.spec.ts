import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { form, validateStandardSchema } from '@angular/forms/signals';
import { minLength, required, rules, sameAs, toStandardSchema } from 'ngx-rulebook/core';

interface Passwords {
  password: string;
  confirm: string;
}

const passwordRules = rules<Passwords>({ password: [required(), minLength(12)], confirm: sameAs('password') });

describe('a signal form that is given its rules as a Standard Schema', () => {
  it('shows each failure at its field, and follows the model', () => {
    const model = signal<Passwords>({ password: '', confirm: '' });
    const fields = TestBed.runInInjectionContext(() =>
      form(model, (path) => {
        validateStandardSchema(path, toStandardSchema<Passwords>(passwordRules));
      }),
    );
    const errors = fields.password().errors();
    expect(errors.map(({ message }) => message)).toEqual(['This field is required.']);
    fields.password().value.set('twelve letters');
    expect([fields.password().valid(), fields.confirm().valid()]).toEqual([true, false]);
    model.update((passwords) => ({ ...passwords, confirm: passwords.password }));
    expect(fields().valid()).toBeTrue();
  });
});
