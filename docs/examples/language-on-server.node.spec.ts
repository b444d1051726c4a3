import { required, validate } from 'ngx-rulebook/core';
import { refusal } from './language-on-server';

describe('the example of a language on a server', () => {
  it("answers in the request's language, or else in English", () => {
    const details = ['fr', 'sv'].map((tag) => refusal(validate(required(), ''), tag).errors[0].detail);
    expect(details).toEqual(['Ce champ est obligatoire.', 'This field is required.']);
  });
});
