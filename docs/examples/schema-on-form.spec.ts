import { TestBed } from '@angular/core/testing';
import { Newsletter, valibotSchema, zodSchema } from './schema-on-form';

describe('the example of a schema on a reactive form', () => {
  for (const [library, schema] of Object.entries({ Zod: zodSchema, Valibot: valibotSchema })) {
    it(`puts an issue of ${library} on its control, until the value is mended`, () => {
      const { form, validation } = TestBed.runInInjectionContext(() => new Newsletter(schema));
      expect(form.controls.email.errors).toEqual({ schema: { message: 'Check the address.' } });
      form.controls.email.setValue('a@example.org');
      expect([form.valid, validation.isValid()]).toEqual([true, true]);
    });
  }
});
