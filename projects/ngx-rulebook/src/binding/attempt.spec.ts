import { ReactiveAccount, TemplateAccount } from '../spec-support/submit/control-pages';
import { itIsOneAttempt } from '../spec-support/submit/suites';

describe('a submit of a reactive form', () => {
  itIsOneAttempt(ReactiveAccount);
});

describe('a submit of a template-driven form', () => {
  itIsOneAttempt(TemplateAccount);
});
