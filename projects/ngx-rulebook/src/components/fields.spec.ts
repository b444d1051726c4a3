import { ChangeDetectionStrategy, Component, Directive, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type AbstractControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { RuleResults, RulebookModule, bindRules, provideRulebook } from 'ngx-rulebook';
import { each, required, validate } from 'ngx-rulebook/core';
import { fb } from '../spec-support/forms';
import { describeInBothModes, render } from '../spec-support/page';
import type { Field } from '../field/field';
import { FieldInput } from '../directives/field-input';
import { otherForms } from '../controls/field-of';
import { showFailure } from '../page/show-failure';

@Component({
  selector: 'test-messages',
  imports: [RuleResults],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rb-results for="late" />',
})
class LateMessages {}

@Component({
  imports: [FormsModule, RulebookModule, LateMessages],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form>
      <rb-results id="name-results" for="name" /> <input id="name" name="name" ngModel required />
      <div ngModelGroup="address"><input name="city" ngModel required /> <rb-results for="city" /></div>
      @if (isLate()) {
        <input name="late" ngModel required />
      }
      <test-messages />
    </form>
  `,
})
class TemplateDriven {
  readonly isLate = signal(false);
}

describeInBothModes('an input with ngModel', () => {
  it('has its messages found by name, and gets ARIA', async () => {
    const { find, blur, type, text } = await render(TemplateDriven);
    const read = () => [
      text('#name-results'),
      find('#name').ariaInvalid,
      find('#name').getAttribute('aria-describedby'),
    ];
    expect([read(), find('#name').ariaRequired]).toEqual([['', null, null], 'true']);
    await blur('#name');
    expect(read()).toEqual(['This field is required.', 'true', 'name-results']);
    await type('#name', 'Given');
    expect(read()).toEqual(['', null, null]);
  });

  it('shows its messages after a submit, in a group too, and when it is drawn later', async () => {
    const { host, submit, stable, text } = await render(TemplateDriven);
    await submit();
    expect([text('#name-results'), text('[for=city]')]).toEqual(['This field is required.', 'This field is required.']);
    host.isLate.set(true);
    await stable();
    await stable();
    expect(text('test-messages')).toBe('This field is required.');
  });
});

describe('a kind of form that lives in signals', () => {
  const value = signal('');
  const isSubmitted = signal(false);
  const results = () => validate(required(), value()).failures;
  const flags = {
    errors: null,
    touched: false,
    dirty: false,
    pending: false,
    enabled: true,
    hasValidator: () => false,
  };
  const form: Field = {
    control: { ...flags, value: {} },
    sources: [],
    parent: undefined,
    children: () => [['name', name]],
    submitted: isSubmitted,
    track: value,
  };
  const name: Field = {
    control: { ...flags, value: '' },
    sources: [
      {
        isRequired: true,
        get results() {
          return results();
        },
      },
    ],
    parent: form,
    children: () => undefined,
    submitted: () => false,
    track: value,
  };

  @Directive({ selector: '[testField]' })
  class TestField extends FieldInput {
    readonly testField = input.required<Field>();
    protected findField() {
      return this.testField();
    }
  }

  @Component({
    imports: [RulebookModule, TestField],
    template: `
      <rb-summary [for]="$any(validation)" />
      <label>Your name <input [testField]="name" /></label> <rb-results [for]="$any(name)" />
    `,
  })
  class Other {
    readonly name = name;
    readonly validation = { form, submitted: isSubmitted, results };
  }

  it('gets messages, ARIA, the summary and the focus by meeting the interface of a field', async () => {
    const before = otherForms.fieldOf;
    otherForms.fieldOf = (target) => [form, name].find((field) => field === target);
    const { find, text, stable, lines, summary } = await render(Other);
    isSubmitted.set(true);
    showFailure(form);
    await stable();
    expect([text('rb-results'), find('input').ariaInvalid, await lines(), await (await summary()).isFocused()]).toEqual(
      ['This field is required.', 'true', ['Your name: This field is required.'], true],
    );
    value.set('Given');
    await stable();
    expect([text('rb-results'), find('input').ariaInvalid, await lines()]).toEqual(['', null, []]);
    otherForms.fieldOf = before;
  });
});

describe('a form with many fields drawn', () => {
  @Component({
    imports: [ReactiveFormsModule, RulebookModule],
    template: `
      @for (row of rows.controls; track row) {
        <input [formControl]="row" /> <rb-results [for]="row" />
      }
      <button type="button">Save</button>
    `,
  })
  class Rows {
    readonly rows = fb.array(Array.from({ length: 200 }, () => ''));
    readonly validation = bindRules(this.rows, each(required()));
  }

  it('works out again only the field that is edited, and none for a click', async () => {
    const asked = new Set<AbstractControl>();
    TestBed.configureTestingModule({ providers: [provideRulebook({ showWhen: (control) => !!asked.add(control) })] });
    const { host, type, find, stable } = await render(Rows);
    expect(asked.size).toBe(200);
    asked.clear();
    await type('input', 'a');
    for (const type of ['mousedown', 'mouseup']) {
      find('button').dispatchEvent(new MouseEvent(type));
      await stable();
    }
    expect([...asked].map((control) => host.rows.controls.findIndex((row) => row === control))).toEqual([0]);
  });
});
