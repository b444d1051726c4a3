import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { RulebookModule } from 'ngx-rulebook';
import { check, validate } from 'ngx-rulebook/core';
import { fb, nativeRequired } from '../spec-support/forms';
import { addSource, describeInBothModes, render } from '../spec-support/page';

@Component({
  imports: [ReactiveFormsModule, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (ngSubmit)="submits = submits + 1">
      <input id="name" formControlName="name" /> <rb-results for="name" /> <input id="code" formControlName="code" />
      <rb-results for="code" />
      <input id="slider" type="range" />
      <button id="save"><b>Save</b></button>
    </form>
  `,
})
class Form {
  readonly form = fb.group({ name: ['', nativeRequired], code: '' });
  submits = 0;
}

describeInBothModes('a message that appears when a field is left', () => {
  async function leaveByPressing(selector: string) {
    const page = await render(Form);
    const top = () => page.find('#save').getBoundingClientRect().top;
    const before = top();
    page.find(selector).dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
    await page.blur('#name');
    return { ...page, hasMoved: () => top() !== before };
  }

  for (const release of ['mouseup', 'pointerup', 'dragend', 'contextmenu']) {
    it(`leaves a pressed button where it is until ${release}`, async () => {
      const { hasMoved, stable, text } = await leaveByPressing('#save b');
      expect(hasMoved()).toBeFalse();
      document.dispatchEvent(new Event(release));
      await stable();
      expect([hasMoved(), text('rb-results')]).toEqual([true, 'This field is required.']);
    });
  }

  it('does not wait for a slider to be let go', async () => {
    const { text } = await leaveByPressing('#slider');
    expect(text('rb-results')).toBe('This field is required.');
  });
});

describeInBothModes('the retry button', () => {
  const unchecked = validate(
    check('free', () => {
      throw new Error('The network is down.');
    }),
    '',
  ).failures;

  it('asks again, leaves the focus in the field, and does not submit', async () => {
    const { host, results } = await render(Form);
    const retry = jasmine.createSpy('retry');
    addSource(host.form.controls.code, { results: unchecked, retry });
    host.form.markAllAsTouched();
    const code = await results('code');
    expect(await code.getMessages()).toEqual(['This value could not be checked. Try again.']);
    await code.retry();
    expect([retry.calls.count(), document.activeElement?.id, host.submits]).toEqual([1, 'code', 0]);
  });

  it('is not offered for other failures, or where nothing can ask again', async () => {
    const { host, results } = await render(Form);
    addSource(host.form.controls.name, { retry: () => undefined });
    addSource(host.form.controls.code, { results: unchecked });
    host.form.markAllAsTouched();
    expect([await (await results('name')).canRetry(), await (await results('code')).canRetry()]).toEqual([
      false,
      false,
    ]);
  });
});
