import { type Page, expect } from '@playwright/test';
import { expectError, expectValid, field } from './support/fields';
import { enter, press } from './support/keyboard';
import { test } from './support/test';

const results = (page: Page) => page.getByRole('status', { name: 'Results' });
const failures = (page: Page) => results(page).getByRole('listitem');
const ruleFile = (rule: string) =>
  `<rulebook version="1">\n<ruleSet name="record">\n<field name="city">${rule}</field>\n</ruleSet></rulebook>`;

test.beforeEach(async ({ page }) => {
  await page.goto('/playground');
});

test('the results and the trace follow the record, by keyboard alone', async ({ page }) => {
  const trace = page.getByRole('region', { name: 'Trace' });
  await expect(failures(page)).toHaveText([/^email/, /^lines\.1\.qty/]);
  await expect(trace).toContainText('range');

  await enter(field(page, 'Record'), '{ "name": "Paper" }');
  await expect(results(page)).toHaveText('The record is valid.');
  await expect(trace).toContainText('maxlength');
  await expect(trace).not.toContainText('range');
});

test('the results follow the language, but for a message that the file gives', async ({ page }) => {
  await press(page, 'Deutsch');
  const shown = page.getByRole('status', { name: 'Ergebnisse' }).getByRole('listitem');
  await expect(shown).toHaveText([/gültige E-Mail-Adresse/, /Zahl von 1 bis 99/]);

  await enter(field(page, 'Regeldatei'), ruleFile('<required message="Where to?"/>'));
  await expect(shown).toHaveText(['city Where to?']);
});

test('the XML sample gives the same results as the JSON one', async ({ page }) => {
  await expect(failures(page)).toHaveCount(2);
  const fromJson = await failures(page).allTextContents();

  await press(page, 'XML sample');
  await expect(field(page, 'Rule file')).toHaveValue(/^<rulebook/);
  await expectValid(field(page, 'Rule file'));
  await expect(failures(page)).toHaveText(fromJson);
});

test('a mistake in the file shows its line, and the last good rules stay in force', async ({ page }) => {
  await enter(field(page, 'Rule file'), ruleFile('<required/>'));
  await expect(failures(page)).toHaveText([/^city/]);

  await enter(field(page, 'Rule file'), ruleFile('<requird/>'));
  await expectError(field(page, 'Rule file'), /line 3/i);
  await expectError(field(page, 'Rule file'), /"required"/);
  await expect(failures(page)).toHaveText([/^city/]);

  await enter(field(page, 'Record'), '{ "city": "Exampleton" }');
  await expect(results(page)).toHaveText('The record is valid.');
});

test('a record that is not JSON is marked', async ({ page }) => {
  await enter(field(page, 'Record'), '{ "name": ');
  await expectError(field(page, 'Record'), /JSON/);
});
