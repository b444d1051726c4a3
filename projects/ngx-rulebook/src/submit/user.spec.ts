import { itHoldsForAnyUser } from '../spec-support/user/model';
import { ReactivePage } from '../spec-support/user/reactive-page';
import { TemplatePage } from '../spec-support/user/template-page';

describe('a reactive form in the hands of a user', () => {
  itHoldsForAnyUser(ReactivePage);
});

describe('a template-driven form in the hands of a user', () => {
  itHoldsForAnyUser(TemplatePage);
});
