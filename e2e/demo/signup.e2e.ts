import { type Page, expect } from '@playwright/test';
import { expectError, expectValid, field, watchPosts } from './support/fields';
import { choose, enter, press, tabTo, toggle } from './support/keyboard';
import { test } from './support/test';

async function fillIn(page: Page, email = 'new@example.com', password = 'a long quiet walk') {
  await enter(field(page, 'Email address'), email);
  await enter(field(page, 'Password'), password);
  await enter(field(page, 'Repeat the password'), password);
}

const ready = (page: Page) => page.getByText('Your account is ready.');

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('creates an account by keyboard alone', async ({ page, request }) => {
  await fillIn(page);
  await choose(field(page, 'Plan'), 'Team');
  await enter(field(page, 'Seats'), '5');
  await toggle(page, 'This is for a company');
  await enter(field(page, 'VAT number'), 'DE000000000');
  await press(page, 'Create account');

  await expect(ready(page)).toBeVisible();
  expect(await (await request.get('/api/accounts/free?email=new@example.com')).json()).toEqual({ isFree: false });
});

test('an empty submit sends nothing and focuses a summary whose links lead to the fields', async ({ page }) => {
  const posts = watchPosts(page, '/api/accounts');
  await press(page, 'Create account');

  const summary = page.locator('rb-summary');
  await expect(summary.getByRole('link')).toHaveText([/Email address/, /Password/]);
  await expect(page.locator('rb-summary:focus-within')).toBeVisible();
  await tabTo(summary.getByRole('link', { name: 'Password' }));
  await page.keyboard.press('Enter');
  await expect(field(page, 'Password')).toBeFocused();
  expect(posts).toEqual([]);
});

test('a message follows each keystroke', async ({ page }) => {
  await tabTo(field(page, 'Password'));
  await page.keyboard.type('eleven keys');
  await expectError(field(page, 'Password'), /12 characters/);
  await page.keyboard.type('!');
  await expectValid(field(page, 'Password'));
});

test('editing the password rechecks its confirmation', async ({ page }) => {
  await fillIn(page);
  await enter(field(page, 'Password'), 'short');

  await expectError(field(page, 'Password'), /12 characters/);
  await expectError(field(page, 'Repeat the password'), /do not match/);
});

test('a warning shows and lets the submit through', async ({ page }) => {
  await fillIn(page, 'new@example.com', 'walking-12345');
  await expectValid(field(page, 'Password'), /easy to guess/);

  await press(page, 'Create account');
  await expect(ready(page)).toBeVisible();
});

test('the API says that an address is taken', async ({ page }) => {
  await enter(field(page, 'Email address'), 'taken@example.com');
  await expectError(field(page, 'Email address'), /already has an account/);
});

test('an address that cannot be checked blocks, and does not stay pending', async ({ page }) => {
  await page.route('**/api/accounts/free?*', (route) => route.abort());
  await enter(field(page, 'Email address'), 'new@example.com');
  await expectError(field(page, 'Email address'), /could not/i);
});

test("the service's business rules hold back a form that is valid", async ({ page }) => {
  const posts = watchPosts(page, '/api/accounts');
  await fillIn(page);
  await choose(field(page, 'Plan'), 'Team');
  await press(page, 'Create account');

  await expect(page.getByText('Team has 4 to 50 seats.')).toBeVisible();
  await expect(page.getByText('Team is for companies.')).toBeVisible();
  expect(posts).toEqual([]);

  await choose(field(page, 'Plan'), 'Starter');
  await press(page, 'Create account');
  await expect(ready(page)).toBeVisible();
  await expect(page.getByText('This plan does not fit.')).toBeHidden();
});

test('the check before the request stops a second sign-up of one address', async ({ page }) => {
  const posts = watchPosts(page, '/api/accounts');
  await fillIn(page);
  await press(page, 'Create account');
  await expect(ready(page)).toBeVisible();

  await press(page, 'Create account');
  await expectError(field(page, 'Email address'), /already has an account/);
  await expect(ready(page)).toBeHidden();
  expect(posts).toHaveLength(1);
});

test('a request that fails is reported', async ({ page }) => {
  await page.route('**/api/accounts', (route) => route.abort());
  await fillIn(page);
  await press(page, 'Create account');
  await expect(page.getByText('The request failed.')).toBeVisible();
});

test("single controls take rules, beside Angular's own validators", async ({ page }) => {
  await enter(field(page, 'Is this address free?'), 'taken@example.com');
  await expectError(field(page, 'Is this address free?'), /already has an account/);

  await enter(field(page, 'Team name'), 'ab');
  await expectError(field(page, 'Team name'), /3 characters/);
  await enter(field(page, 'Team name'), 'abc!');
  await expectError(field(page, 'Team name'), /format/);
  await enter(field(page, 'Team name'), 'abc');
  await expectValid(field(page, 'Team name'));
});

test('switching language redraws the messages and asks the API nothing', async ({ page }) => {
  await fillIn(page, 'taken@example.com', 'short');
  await expectError(field(page, 'Email address'), /already has an account/);
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));

  await press(page, 'Deutsch');

  await expectError(field(page, 'E-Mail-Adresse'), /Diese Adresse hat schon ein Konto/);
  await expectError(field(page, 'Passwort'), /mindestens 12 Zeichen/);
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  expect(requests).toEqual([]);
});
