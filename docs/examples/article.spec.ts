import { TestBed } from '@angular/core/testing';
import { REQUIRED, draw, fakeApi } from '../../projects/ngx-rulebook/src/spec-support/submit/stage';
import { useFakeClock, wait } from '../../projects/ngx-rulebook/src/spec-support/user/clock';
import { ArticleForm, Articles } from './article';

async function opened() {
  const [drafts, published] = [fakeApi(), fakeApi()];
  const api = { saveDraft: drafts.save, publish: published.save };
  TestBed.configureTestingModule({ providers: [{ provide: Articles, useValue: api }] });
  const page = await draw(ArticleForm);
  return { ...page, drafts, published, notice: () => page.textsOf('[role=status]')[0] };
}

describe('the article example', () => {
  useFakeClock();

  it('saves a draft that has only a title, and does not publish it', async () => {
    const page = await opened();
    await page.type('input', 'Otters');
    await page.click('[type=button]');
    await page.drafts.accept();
    await page.click('[type=submit]');
    expect([page.drafts.sent, page.published.sent]).toEqual([[{ title: 'Otters', text: '' }], []]);
    expect([page.textsOf('.rb-message'), page.focused()]).toEqual([[REQUIRED], 'textarea']);
  });

  it('publishes after a draft that is still being saved', async () => {
    const page = await opened();
    await page.type('input', 'Otters');
    await page.type('textarea', 'Swim. '.repeat(40));
    await page.click('[type=button]');
    await page.click('[type=submit]');
    expect(page.published.sent).toEqual([]);
    await page.drafts.accept();
    expect(page.published.sent).toEqual(page.drafts.sent);
  });

  it('saves the last text by itself, and says so only then', async () => {
    const page = await opened();
    for (const title of ['Ot', 'Otters']) {
      await page.type('input', title);
      await wait(1000);
    }
    await page.drafts.accept();
    expect(page.notice()).toBe('Not saved yet.');
    await page.drafts.accept();
    expect([page.drafts.sent.at(-1), page.notice()]).toEqual([{ title: 'Otters', text: '' }, 'Saved.']);
  });

  it('leaves the writer alone while there is no title', async () => {
    const page = await opened();
    await page.type('textarea', 'Swim.');
    await wait(1000);
    expect([page.drafts.sent, page.notice(), page.focused()]).toEqual([[], 'Not saved yet.', 'textarea']);
    expect(page.textsOf('.rb-message')).toEqual([]);
  });

  it('says that nothing is saved when the server is down', async () => {
    const page = await opened();
    await page.type('input', 'Otters');
    await wait(1000);
    await page.drafts.fail(new Error('Offline.'));
    expect([page.notice(), page.host.form.dirty]).toEqual(['Not saved yet.', true]);
  });
});
