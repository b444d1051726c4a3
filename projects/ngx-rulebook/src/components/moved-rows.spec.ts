import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RuleResults, bindRules } from 'ngx-rulebook';
import { each, required } from 'ngx-rulebook/core';
import { fb } from '../spec-support/forms';
import { render } from '../spec-support/page';

@Component({
  imports: [RuleResults],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rb-results [for]="last">
      <ng-template let-result="result">{{ result.path.join() }}</ng-template>
    </rb-results>
  `,
})
class LastRow {
  readonly tags = fb.array(['a', 'b', 'c', '']);
  readonly last = this.tags.at(3);
  readonly validation = bindRules(this.tags, each(required()));
}

describe('a failing row that moves', () => {
  it('has its new path in results, and leaves earlier results as they were', () => {
    const tags = fb.array(['a', 'b', 'c', '']);
    const validation = bindRules(tags, each(required()));
    const seen = [3, 2, 1].map(() => {
      const results = validation.results();
      tags.removeAt(0);
      return results;
    });
    expect([...seen.flat(), ...validation.results()].map(({ path }) => path)).toEqual([[3], [2], [1], [0]]);
  });

  it("keeps its control's errors, and emits no status", () => {
    const tags = fb.array(['a', 'b', '']);
    const last = tags.at(2);
    bindRules(tags, each(required()));
    const { errors } = last;
    const statuses: string[] = [];
    last.statusChanges.subscribe((status) => statuses.push(status));
    tags.removeAt(0);
    tags.removeAt(0);
    expect(last.errors).toBe(errors);
    expect(statuses).toEqual([]);
    last.setValue('c');
    expect([last.errors, tags.status]).toEqual([null, 'VALID']);
  });

  it('is drawn again with each new path', async () => {
    const { host, stable, text } = await render(LastRow);
    host.last.markAsTouched();
    for (const row of ['3', '2', '1']) {
      await stable();
      expect(text('rb-results')).toBe(row);
      host.tags.removeAt(0);
    }
  });
});
