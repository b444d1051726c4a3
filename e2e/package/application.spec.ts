import { type Browser, type Page, chromium, expect as eventually } from '@playwright/test';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ANGULAR_VERSIONS, angularProject } from './angular';
import { PATIENCE } from './project';

/** The manual's examples that the application is made of. */
const EXAMPLES = ['signup-rules.ts', 'signup-form.ts', 'signup-providers.ts', 'accounts.ts'];

function build(version: string) {
  const { folder: project, ng } = angularProject(version);
  cpSync('e2e/package/app', project, { recursive: true });
  for (const name of EXAMPLES) cpSync(join('docs/examples', name), join(project, name));
  // The application is kept where the repository's own checks reach it, and so finds the examples from there.
  const main = join(project, 'main.ts');
  writeFileSync(main, readFileSync(main, 'utf8').replaceAll('../../../docs/examples/', './'));

  return { log: ng('build'), site: join(project, 'dist/app/browser') };
}

for (const version of ANGULAR_VERSIONS) {
  describe(`the package, in an Angular ${version} application built ahead of time`, () => {
    let log: string;
    let site: string;
    let browser: Browser | undefined;
    let page: Page;
    let signups: unknown[];
    let complaints: string[];

    beforeAll(async () => {
      ({ log, site } = build(version));
      browser = await chromium.launch({
        executablePath: process.env['CHROME_BIN'],
        args: process.env['BROWSER_FLAGS']?.split(' '),
      });
      page = await browser.newPage();
      page.on('pageerror', (error) => complaints.push(error.message));
      // Every request is answered here, so there is no server.
      await page.route('**', (route) => {
        const { pathname, searchParams } = new URL(route.request().url());
        if (pathname === '/api/accounts/free')
          return route.fulfill({ json: searchParams.get('email') !== 'taken@example.com' });
        if (pathname !== '/api/accounts')
          return route.fulfill({ path: join(site, pathname === '/' ? 'index.html' : pathname) });
        if (signups.push(route.request().postDataJSON()) > 1) return route.fulfill({ json: {} });
        return route.fulfill({
          status: 422,
          json: { errors: [{ pointer: '#/password', detail: 'That one has leaked.' }] },
        });
      });
    }, PATIENCE);

    beforeEach(async () => {
      signups = [];
      complaints = [];
      await page.goto('http://localhost/');
    }, PATIENCE);

    afterAll(() => browser?.close(), PATIENCE);

    const field = (label: string) => page.getByRole('textbox', { name: label, exact: true });
    const submit = () => page.getByRole('button', { name: 'Sign up' }).press('Enter');

    it(
      'checks a form as it is typed, on submit and on the server',
      async () => {
        expect(await page.locator('[ng-version]').getAttribute('ng-version')).toMatch(`^${version}\\.`);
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
        expect([signups.length, complaints]).toEqual([2, []]);
      },
      PATIENCE,
    );

    it('builds with no warning, though it allows no CommonJS dependency', () => {
      expect(log).toContain('bundle generation complete');
      expect(log).not.toMatch(/warning|CommonJS/i);
    });

    it(
      'loads the other entry points',
      async () => {
        expect(await page.title()).toBe('required min rb-results');
      },
      PATIENCE,
    );
  });
}
