import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { RulebookModule, bindRules } from 'ngx-rulebook';
import { maxLength, minLength, required, rules } from 'ngx-rulebook/core';
import { debounceTime } from 'rxjs';

export interface Article {
  title: string;
  text: string;
}

export abstract class Articles {
  abstract saveDraft(article: Article): Promise<void>;
  abstract publish(article: Article): Promise<void>;
}

// #region rules
export const articleRules = rules<Article>({
  title: [required({ tags: ['draft'] }), maxLength(80, { tags: ['draft'] })],
  text: [required(), minLength(200)],
});
// #endregion

@Component({
  selector: 'app-article',
  imports: [ReactiveFormsModule, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (ngSubmit)="publish()">
      <label>Title <input formControlName="title" /></label>
      <rb-results for="title" />
      <label>Text <textarea formControlName="text"></textarea></label>
      <rb-results for="text" />
      <button type="button" (click)="saveDraft()">Save the draft</button>
      <button type="submit">Publish</button>
      <p role="status">{{ notice() }}</p>
    </form>
  `,
})
export class ArticleForm {
  private readonly api = inject(Articles);
  readonly form = inject(NonNullableFormBuilder).group({ title: '', text: '' });
  readonly validation = bindRules(this.form, articleRules);
  readonly notice = signal('');

  // #region autosave
  constructor() {
    this.form.valueChanges.pipe(debounceTime(1000), takeUntilDestroyed()).subscribe(() => void this.autosave());
  }

  private async autosave(): Promise<void> {
    const options = { quiet: true, tags: ['draft'], markPristine: true };
    const result = await this.validation
      .submit((article) => this.api.saveDraft(article), options)
      .catch(() => undefined);
    this.notice.set(result?.status === 'submitted' && this.form.pristine ? 'Saved.' : 'Not saved yet.');
  }
  // #endregion

  // #region buttons
  async saveDraft(): Promise<void> {
    await this.validation.submit((article) => this.api.saveDraft(article), { intent: 'draft', tags: ['draft'] });
  }

  async publish(): Promise<void> {
    await this.validation.submit((article) => this.api.publish(article), { intent: 'publish' });
  }
  // #endregion
}
