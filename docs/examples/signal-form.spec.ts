import { TestBed } from '@angular/core/testing';
import { ChangePassword } from './signal-form';

describe('the example of a signal form', () => {
  it('shows each failure at its field, and follows the model', () => {
    const { form, model } = TestBed.runInInjectionContext(() => new ChangePassword());
    expect(
      form
        .password()
        .errors()
        .map(({ message }) => message),
    ).toEqual(['This field is required.']);
    form.password().value.set('twelve letters');
    expect([form.password().valid(), form.confirm().valid()]).toEqual([true, false]);
    model.update((passwords) => ({ ...passwords, confirm: passwords.password }));
    expect(form().valid()).toBeTrue();
  });
});
