import { render } from '../../projects/ngx-rulebook/src/spec-support/page';
import { PasswordForm } from './password-after';
import { PasswordBefore } from './password-before';
import { PasswordSignals } from './password-signals';

const PASSWORD = 'label:first-of-type input';
const CONFIRM = 'label:last-of-type input';

describe('the password example', () => {
  const components = { before: PasswordBefore, after: PasswordForm, 'as a signal form': PasswordSignals };
  for (const [when, component] of Object.entries(components)) {
    it(`shows a short password and a confirmation that no longer matches, ${when}`, async () => {
      const page = await render<unknown>(component);
      await page.type(CONFIRM, 'twelve letters');
      await page.blur(CONFIRM);
      await page.type(PASSWORD, 'twelve letters');
      expect(page.text('form')).not.toContain('do not match');
      await page.type(PASSWORD, 'short');
      await page.blur(PASSWORD);
      expect(page.text('form')).toMatch(/Enter at least 12 characters\..*The values do not match\./);
    });
  }
});
