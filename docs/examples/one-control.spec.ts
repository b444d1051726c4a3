import { TestBed } from '@angular/core/testing';
import { render } from '../../projects/ngx-rulebook/src/spec-support/page';
import { settle } from '../../projects/ngx-rulebook/src/spec-support/time';
import { EmailOnBlur, createControls } from './one-control';
import { Accounts } from './signup-rules';

describe('the one-control examples', () => {
  it("put failures in the control's errors", () => {
    const { code, title } = createControls();
    code.setValue('abc');
    title.setValue('😀'.repeat(40));
    expect([code.errors, title.errors]).toEqual([
      { pattern: { requiredPattern: '^[A-Z]{3}$', actualValue: 'abc', message: 'Enter three capitals.' } },
      null,
    ]);
  });

  it('ask only on blur, and still follow the typing', async () => {
    const isFree = jasmine.createSpy().and.resolveTo(false);
    TestBed.configureTestingModule({ providers: [{ provide: Accounts, useValue: { isFree } }] });
    const page = await render(EmailOnBlur);
    await page.type('input', 'a@example.com');
    await settle();
    expect([page.text('output'), isFree.calls.count()]).toEqual(['13 characters', 0]);
    await page.blur('input');
    await settle();
    expect([page.host.address.hasError('emailFree'), isFree.calls.count()]).toEqual([true, 1]);
  });
});
