import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { validateAsync } from 'ngx-rulebook/core';
import { RuleResultsHarness, RuleSummaryHarness } from 'ngx-rulebook/testing';
import { SignupForm } from './signup-form';
import { signupProviders } from './signup-providers';
import { Accounts, signupRules } from './signup-rules';

describe('the sign-up example', () => {
  // #region rules
  it('refuses an address that is taken', async () => {
    const services = new Map([[Accounts, { isFree: () => Promise.resolve(false) }]]);
    const signup = { email: 'taken@example.com', password: 'twelve letters', confirm: 'twelve letters' };

    const { errors } = await validateAsync(signupRules, signup, { services });

    expect(errors.map(({ name, path }) => ({ name, path }))).toEqual([{ name: 'emailFree', path: ['email'] }]);
  });
  // #endregion

  // #region harnesses
  it('shows what is wrong after a submit', async () => {
    TestBed.configureTestingModule({ providers: signupProviders });
    const fixture = TestBed.createComponent(SignupForm);
    const loader = TestbedHarnessEnvironment.loader(fixture);
    const summary = await loader.getHarness(RuleSummaryHarness);
    const email = await loader.getHarness(RuleResultsHarness.with({ for: 'email' }));

    await fixture.componentInstance.save();

    expect(await email.getMessages()).toEqual(['This field is required.']);
    expect(await summary.getMessages()).toContain('Password: This field is required.');
  });
  // #endregion
});
