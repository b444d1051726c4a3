import { type Page, expect as eventually } from '@playwright/test';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Copies an application into a project, with the manual's sign-up examples and one of their forms. */
export function copyApplication(source: string, form: string, project: string) {
  cpSync(source, project, { recursive: true });
  for (const name of ['signup-rules.ts', form, 'signup-providers.ts', 'accounts.ts']) {
    cpSync(join('docs/examples', name), join(project, name));
  }
  // The application is kept where the repository's own checks reach it, and so finds the examples from there.
  const main = join(project, 'main.ts');
  writeFileSync(main, readFileSync(main, 'utf8').replaceAll('../../../docs/examples/', './'));
}

/** Signs up with each kind of mistake on the way. The server must refuse the first password, and take the second. */
export async function signUp(page: Page) {
  const field = (label: string) => page.getByRole('textbox', { name: label, exact: true });
  const submit = () => page.getByRole('button', { name: 'Sign up' }).press('Enter');

  await submit();
  await eventually(page.locator('rb-summary')).toBeFocused();
  await eventually(page.locator('rb-summary li')).toHaveText([
    'Email: This field is required.',
    'Password: This field is required.',
  ]);

  await field('Email').fill('taken@example.com');
  await eventually(field('Email')).toHaveAccessibleDescription(/already has an account/);
  await field('Email').fill('new@example.com');
  await field('Password').fill('twelve letters');
  await eventually(field('Repeat it')).toHaveAttribute('aria-invalid', 'true');
  await field('Repeat it').fill('twelve letters');
  await submit();
  await eventually(field('Password')).toHaveAccessibleDescription(/That one has leaked/);

  for (const label of ['Password', 'Repeat it']) await field(label).fill('twelve other letters');
  await submit();
  await eventually(page.getByText('Welcome.')).toBeVisible();
  await eventually(page.locator('.rb-result')).toHaveCount(0);
}
