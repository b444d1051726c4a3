import { Component } from '@angular/core';
import { render, until } from '../../projects/ngx-rulebook/src/spec-support/page';
import { CheckoutWizard } from './wizard';

@Component({ imports: [CheckoutWizard], template: '<app-checkout [save]="save" />' })
class Shop {
  readonly save = jasmine.createSpy().and.resolveTo();
}

const REQUIRED = 'This field is required.';
const input = (name: string) => `input[formControlName=${name}]`;
const focusReaches = (name: string) => until(() => !!document.activeElement?.matches(input(name)));

async function reachAddress() {
  const page = await render(Shop);
  await page.type(input('email'), 'club@example.com');
  await page.submit();
  await until(() => !!page.root.querySelector(input('street')));
  return page;
}

describe('the wizard example', () => {
  it('stays on a step that fails', async () => {
    const { submit, messages } = await render(Shop);
    await submit();
    await focusReaches('email');
    expect(await messages('email')).toEqual([REQUIRED]);
  });

  it('opens the next step with no messages, and blames the input inside the sub-form', async () => {
    const { host, type, submit, messages } = await reachAddress();
    expect(await messages('street')).toEqual([]);
    await type(input('street'), '1 High Street');
    await submit();
    await focusReaches('postcode');
    expect([await messages('postcode'), await messages('address')]).toEqual([[REQUIRED], []]);

    await type(input('postcode'), 'N1');
    await submit();
    await until(() => host.save.calls.any());
    expect(host.save).toHaveBeenCalledOnceWith({
      contact: { email: 'club@example.com' },
      address: { street: '1 High Street', postcode: 'N1' },
    });
  });

  it("goes back to the step of a server's error, and then on with what was typed", async () => {
    const warn = spyOn(console, 'warn');
    const { host, root, find, type, submit, messages } = await reachAddress();
    host.save.and.rejectWith({ status: 422, error: { errors: { 'contact.email': ['Taken.'] } } });
    await type(input('street'), '1 High Street');
    await type(input('postcode'), 'N1');
    await submit();
    await focusReaches('email');
    expect(await messages('email')).toEqual(['Taken.']);
    expect(warn).not.toHaveBeenCalled();

    await type(input('email'), 'other@example.com');
    await submit();
    await until(() => !!root.querySelector(input('street')));
    expect(find(input('postcode')).value).toBe('N1');
  });
});
