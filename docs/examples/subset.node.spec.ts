import { checkDraft, checkFinal, table } from './subset';

describe('the example of a subset of a tree', () => {
  it('runs only the tagged rules on a draft', () => {
    const article = { title: 'Rules', body: '' };
    expect([checkDraft(article).isValid, checkFinal(article).isValid]).toEqual([true, false]);
    expect(checkDraft({ ...article, title: '' }).isValid).toBeFalse();
  });

  it('lists every rule', () => {
    expect(table).toEqual([
      ' | rules |  | ',
      'title | all |  | ',
      'title | required |  | draft',
      'title | maxlength | 80 | draft',
      'body | all |  | ',
      'body | required |  | ',
      'body | minlength | 200 | ',
    ]);
  });
});
