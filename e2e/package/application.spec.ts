import type { Browser, Page } from '@playwright/test';
import { join } from 'node:path';
import { ANGULAR_VERSIONS, angularProject } from './angular';
import { launchBrowser } from './browser';
import { PATIENCE } from './project';
import { copyApplication, signUp } from './signup';

function build(version: string) {
  const { folder: project, ng } = angularProject(version);
  copyApplication('e2e/package/app', 'signup-form.ts', project);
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
      browser = await launchBrowser();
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

    it(
      'checks a form as it is typed, on submit and on the server',
      async () => {
        expect(await page.locator('[ng-version]').getAttribute('ng-version')).toMatch(`^${version}\\.`);
        await signUp(page);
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
