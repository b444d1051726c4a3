import { type Report, maxLength, minLength, required, rules, validate, walk } from 'ngx-rulebook/core';

export interface Article {
  title: string;
  body: string;
}

// #region rules
const articleRules = rules<Article>({
  title: [required({ tags: ['draft'] }), maxLength(80, { tags: ['draft'] })],
  body: [required(), minLength(200)],
});

export const checkDraft = (article: Article): Report => validate(articleRules, article, { tags: ['draft'] });
export const checkFinal = (article: Article): Report => validate(articleRules, article);

export const table = Array.from(walk(articleRules), ({ path, name, params, tags }) =>
  [path.join('.'), name, Object.values(params).join(), tags.join()].join(' | '),
);
// #endregion
