import { itIsOneAttempt } from '../src/spec-support/submit/suites';
import { SignalAccount } from './spec-support/signal-account';

describe('a submit of a signal form', () => {
  itIsOneAttempt(SignalAccount);
});
