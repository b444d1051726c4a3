import { TestBed } from '@angular/core/testing';
import { of } from 'rxjs';
import { render, until } from '../../projects/ngx-rulebook/src/spec-support/page';
import { fakeServer } from '../../projects/ngx-rulebook/src/spec-support/time';
import { AccountsApi } from './accounts';
import { FormRootSignup } from './form-root';
import { Accounts } from './signup-rules';
import { SignupSignals } from './signup-signals';

describe('the examples of signal forms', () => {
  let server: ReturnType<typeof fakeServer<string>>;
  let register: jasmine.Spy;

  beforeEach(() => {
    server = fakeServer<string>();
    register = jasmine.createSpy().and.returnValue(of({}));
    const api = { register, isFree: (email: string) => server.ask(email, new AbortController()) };
    TestBed.configureTestingModule({
      providers: [Accounts, AccountsApi].map((provide) => ({ provide, useValue: api })),
    });
  });

  it('list what is missing, and then sign up and start afresh', async () => {
    const page = await render(SignupSignals);
    await page.host.save();
    expect(await page.lines()).toEqual(['Email: This field is required.', 'Password: This field is required.']);

    page.host.form().value.set({ email: 'new@example.com', password: 'twelve letters', confirm: 'twelve letters' });
    void page.submit();
    await until(() => server.requests.length > 0);
    await server.requests[0].answer(true);
    await until(() => page.text('p[role=status]') === 'Welcome.');
    expect([register.calls.count(), page.find('input').value, await page.lines()]).toEqual([1, '', []]);
  });

  for (const isFree of [true, false]) {
    it(`wait under formRoot for an address that turns out to be ${isFree ? 'free' : 'taken'}`, async () => {
      const warn = spyOn(console, 'warn');
      const page = await render(FormRootSignup);
      page.host.form.email().value.set('ada@example.com');
      void page.submit();
      await until(() => server.requests.length > 0);
      expect(register).not.toHaveBeenCalled();
      await server.requests[0].answer(isFree);
      await until(() => !page.host.form().submitting());
      expect([register.calls.count(), page.host.form().valid(), warn.calls.count()]).toEqual([+isFree, isFree, 0]);
    });
  }
});
