import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ReactiveFormsModule } from '@angular/forms';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatFormFieldHarness } from '@angular/material/form-field/testing';
import { MatInputModule } from '@angular/material/input';
import { MatRadioModule } from '@angular/material/radio';
import { RulebookModule, bindRules } from 'ngx-rulebook';
import { Severity, all, check, checkAsync, isTrue, maxLength, required, rules, when } from 'ngx-rulebook/core';
import { fb } from '../spec-support/forms';
import { describeInBothModes, render } from '../spec-support/page';
import { fakeServer } from '../spec-support/time';

@Component({
  imports: [ReactiveFormsModule, RulebookModule, MatInputModule, MatCheckbox, MatRadioModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <rb-summary [for]="validation" />
      @for (name of ['name', 'vatId']; track name) {
        <mat-form-field [class]="name">
          <mat-label>Your {{ name }}</mat-label>
          <input matInput [formControlName]="name" />
          <mat-hint><rb-results [for]="name" show="warnings" /></mat-hint>
          <mat-error><rb-results [for]="name" show="errors" /></mat-error>
        </mat-form-field>
      }
      <mat-checkbox formControlName="terms">Terms</mat-checkbox>
      <mat-radio-group formControlName="plan" aria-label="Plan"><mat-radio-button value="free" /></mat-radio-group>
    </form>
  `,
})
class MaterialForm {
  readonly server = fakeServer();
  readonly form = fb.group({ name: '', isCompany: false, vatId: '', terms: false, plan: 'free' });
  readonly validation = bindRules(
    this.form,
    rules<typeof this.form.value>(
      {
        name: all([
          [required()],
          maxLength(3, { severity: Severity.Warning }),
          when((name) => name === 'ask', checkAsync('free', this.server.ask, { message: 'Taken.', debounceMs: 0 })),
        ]),
        vatId: when((_, { parent }) => parent.isCompany, required()),
        terms: isTrue(),
        plan: required(),
      },
      check('differ', ({ name, vatId }) => !name || name !== vatId, { at: 'vatId', message: 'That is the name.' }),
    ),
  );
}

async function open() {
  const page = await render(MaterialForm);
  const loader = TestbedHarnessEnvironment.loader(page.fixture);
  const field = (name: string) => loader.getHarness(MatFormFieldHarness.with({ selector: `.${name}` }));
  const marks = (name: string) => [
    !!page.root.querySelector(`.${name} .mat-mdc-form-field-required-marker`),
    page.find(`.${name} input`).ariaRequired === 'true',
  ];
  const { form, validation, server } = page.host;
  return { ...page, form, validation, server, field, marks };
}

describeInBothModes('Angular Material', () => {
  it('draws the asterisk for a required rule inside a composite, and follows a condition', async () => {
    const { form, marks, stable } = await open();
    expect([marks('name'), marks('vatId')]).toEqual([
      [true, true],
      [false, false],
    ]);
    form.controls.isCompany.setValue(true);
    await stable();
    expect(marks('vatId')).toEqual([true, true]);
    form.controls.isCompany.setValue(false, { emitEvent: false });
    await stable();
    expect(marks('vatId')).toEqual([false, false]);
  });

  it('shows errors in mat-error, which alone describes the input, and warnings as hints', async () => {
    const { field, find, blur, type } = await open();
    const name = await field('name');
    await blur('.name input');
    expect(await name.getTextErrors()).toEqual(['This field is required.']);
    expect([find('.name input').ariaInvalid, find('.name input').getAttribute('aria-describedby')]).toEqual([
      'true',
      find('mat-error').id,
    ]);
    await type('.name input', 'Long');
    expect([await name.getTextErrors(), await name.getTextHints()]).toEqual([[], ['Enter at most 3 characters.']]);
    expect(find('.name input').ariaInvalid).not.toBe('true');
  });

  it("shows a group's failure at the field named by at", async () => {
    const { form, field, blur } = await open();
    form.patchValue({ name: 'a', vatId: 'a' });
    await blur('.vatId input');
    expect(await (await field('vatId')).getTextErrors()).toEqual(['That is the name.']);
  });

  it('shows a late failure unprompted', async () => {
    const { form, server, stable, text } = await open();
    form.markAllAsTouched();
    form.controls.name.setValue('ask');
    await stable();
    expect(text('.name mat-hint')).toBe('Checking…');
    await server.requests[0].answer(false);
    await stable();
    expect(text('.name mat-error')).toBe('Taken.');
  });

  it("has the summary's link to a radio group focus a button", async () => {
    const { form, validation, summary, find } = await open();
    form.controls.plan.setValue('');
    await validation.submit(() => undefined);
    await (await summary()).clickMessage(/^Plan/);
    expect(document.activeElement).toBe(find('mat-radio-button input'));
  });

  it('lends its labels to the summary, and its inner input to ARIA', async () => {
    const { validation, summary, find } = await open();
    await validation.submit(() => undefined);
    expect(await (await summary()).getMessages()).toEqual([
      'Your name: This field is required.',
      'Terms: This must be selected.',
    ]);
    expect(find('mat-checkbox input').ariaInvalid).toBe('true');
  });
});
