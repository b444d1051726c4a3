import { expect } from '@playwright/test';
import { expectError, expectValid, field, watchPosts } from './support/fields';
import { enter, press, toggle } from './support/keyboard';
import { test } from './support/test';

test("a signal form is held to the sign-up page's rules, and creates an account by keyboard alone", async ({
  page,
}) => {
  await page.goto('/signals');
  const posts = watchPosts(page, '/api/accounts');
  await enter(field(page, 'Email address'), 'taken@example.com');
  await enter(field(page, 'Password'), 'walking-12345');
  await expectValid(field(page, 'Password'), /easy to guess/);
  await toggle(page, 'This is for a company');
  await press(page, 'Create account');
  await expect(page.locator('rb-summary a')).toHaveText([
    /Email address/,
    /easy to guess/,
    /Repeat the password/,
    /VAT number/,
  ]);
  await expectError(field(page, 'Email address'), /already has an account/);
  expect(posts).toEqual([]);

  await enter(field(page, 'Email address'), 'new@example.com');
  await enter(field(page, 'Repeat the password'), 'walking-12345');
  await enter(field(page, 'VAT number'), 'DE000000000');
  await press(page, 'Create account');
  await expect(page.getByText('Your account is ready.')).toBeVisible();
});
