import { render } from '../../projects/ngx-rulebook/src/spec-support/page';
import { PasswordForm } from './password-after';
import { PasswordBefore } from './password-before';

describe('the password example', () => {
  for (const [when, component] of Object.entries({ before: PasswordBefore, after: PasswordForm })) {
    it(`shows a short password and a confirmation that no longer matches, ${when}`, async () => {
      const page = await render<unknown>(component);
      await page.type('[formControlName=confirm]', 'twelve letters');
      await page.blur('[formControlName=confirm]');
      await page.type('[formControlName=password]', 'twelve letters');
      expect(page.text('form')).not.toContain('do not match');
      await page.type('[formControlName=password]', 'short');
      await page.blur('[formControlName=password]');
      expect(page.text('form')).toMatch(/Enter at least 12 characters\..*The values do not match\./);
    });
  }
});
