import { type Page, expect } from '@playwright/test';
import { expectError, expectValid, field, watchPosts } from './support/fields';
import { choose, enter, press, toggle } from './support/keyboard';
import { test } from './support/test';

async function enterAddress(page: Page, name: string) {
  const group = page.getByRole('group', { name });
  await enter(field(group, 'Street'), '1 Example Road');
  await enter(field(group, 'Postcode'), '12345');
  await enter(field(group, 'City'), 'Exampleton');
}

async function enterLine(page: Page, number: number, product: string, quantity: number) {
  if (number > 1) await press(page, 'Add a line');
  await choose(field(page, `Product ${number}`), product);
  await enter(field(page, `Quantity ${number}`), String(quantity));
}

const thanks = (page: Page) => page.getByText('Your order number: 1001');

test.beforeEach(async ({ page }) => {
  await page.goto('/order');
  await enterAddress(page, 'Ship to');
});

test('places an order by keyboard alone, with a warning showing', async ({ page }) => {
  const posts = watchPosts(page, '/api/orders');
  await enterLine(page, 1, 'Keyboard', 2);
  await enterLine(page, 2, 'Cable', 30);
  await expectValid(field(page, 'Quantity 2'), /More than 20/);
  await press(page, 'Move up line 2');
  await expect(page.getByText('Total €340.00')).toBeVisible();
  await press(page, 'Place order');

  await expect(thanks(page)).toBeVisible();
  expect(posts).toMatchObject([
    {
      lines: [
        { product: 'Cable', quantity: 30 },
        { product: 'Keyboard', quantity: 2 },
      ],
    },
  ]);
});

test('the billing address is checked only while it is asked for', async ({ page }) => {
  await enterLine(page, 1, 'Keyboard', 1);
  await toggle(page, 'Bill another address');
  await press(page, 'Place order');
  await expect(field(page.getByRole('group', { name: 'Bill to' }), 'City')).toHaveAttribute('aria-invalid', 'true');

  await toggle(page, 'Bill another address');
  await press(page, 'Place order');
  await expect(thanks(page)).toBeVisible();
});

test('a duplicate is marked on the later row, as rows move and go', async ({ page }) => {
  await enterLine(page, 1, 'Cable', 1);
  await enterLine(page, 2, 'Cable', 2);
  await expectError(field(page, 'Product 2'), /listed twice/);

  await press(page, 'Move up line 2');
  await expect(field(page, 'Quantity 1')).toHaveValue('2');
  await expect(field(page, 'Product 1')).toBeFocused();
  await expectValid(field(page, 'Product 1'));
  await expectError(field(page, 'Product 2'), /listed twice/);

  await press(page, 'Remove line 1');
  await expect(field(page, 'Quantity 1')).toHaveValue('1');
  await expectValid(field(page, 'Product 1'));
});

test('an order needs a line', async ({ page }) => {
  await press(page, 'Remove line 1');
  await expect(page.getByRole('button', { name: 'Add a line' })).toBeFocused();
  await press(page, 'Place order');
  await expect(page.locator('rb-summary')).toContainText('Add at least one line.');
});

test('raising the credit limit clears its error with no edit', async ({ page }) => {
  await enterLine(page, 1, 'Monitor', 5);
  await expect(page.getByText('over your credit limit')).toBeVisible();

  await press(page, 'Raise the limit');
  await expect(page.getByText('Credit limit €1,500.00')).toBeVisible();
  await expect(page.getByText('over your credit limit')).toBeHidden();
  await press(page, 'Place order');
  await expect(thanks(page)).toBeVisible();
});

test("the server's out-of-stock answer lands on its row, in either language, until the row is edited", async ({
  page,
}) => {
  await enterLine(page, 1, 'Cable', 1);
  await enterLine(page, 2, 'Webcam', 1);
  await press(page, 'Place order');
  await expectError(field(page, 'Product 2'), /Not enough in stock/);
  await expectValid(field(page, 'Product 1'));

  await press(page, 'Deutsch');
  await expectError(field(page, 'Artikel 2'), /Nicht genug auf Lager/);
  await expect(page.getByText('Kreditlimit 1.000,00 €')).toBeVisible();

  await choose(field(page, 'Artikel 2'), 'Monitor');
  await expectValid(field(page, 'Artikel 2'));
  await press(page, 'Bestellen');
  await expect(page.getByText('Ihre Bestellnummer: 1001')).toBeVisible();
});

test('the address rules are those of the file that the API serves', async ({ page }) => {
  await enter(field(page, 'Postcode'), '1234');
  await expectError(field(page, 'Postcode'), /five digits/);

  await page.route('**/api/orders/rules', async (route) => {
    const file = await (await route.fetch()).text();
    await route.fulfill({ body: file.replace('{5}', '{4}').replace('five', 'four') });
  });
  await page.reload();
  await enter(field(page, 'Postcode'), '12345');
  await expectError(field(page, 'Postcode'), /four digits/);
});

test('rules that cannot be loaded can be asked for again', async ({ page }) => {
  await page.route('**/api/orders/rules', (route) => route.abort(), { times: 1 });
  await page.reload();
  await expect(page.getByRole('alert')).toHaveText('The rules could not be loaded.');

  await press(page, 'Try again');
  await expect(field(page, 'Street')).toBeVisible();
});
