import { itHoldsForAnyUser } from '../src/spec-support/user/model';
import { SignalPage } from '../src/spec-support/user/signal-page';

describe('a signal form in the hands of a user', () => {
  itHoldsForAnyUser(SignalPage);
});
