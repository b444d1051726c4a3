import { Component, ViewEncapsulation, forwardRef, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type ControlValueAccessor, NG_VALUE_ACCESSOR, ReactiveFormsModule } from '@angular/forms';
import { MatChipsModule } from '@angular/material/chips';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { RulebookModule, bindRules, provideRulebook } from 'ngx-rulebook';
import { each, required, rules } from 'ngx-rulebook/core';
import { focusFirstInvalid } from '../spec-support/screen';
import { fb } from '../spec-support/forms';
import { render } from '../spec-support/page';

/** A custom control that draws whatever it is given. */
@Component({
  selector: 'test-control',
  template: '<ng-content />',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => Control), multi: true }],
})
class Control implements ControlValueAccessor {
  readonly writeValue = () => undefined;
  readonly registerOnChange = () => undefined;
  readonly registerOnTouched = () => undefined;
}

@Component({
  selector: 'test-shadow',
  template: '<button type="button">Clear</button><input />',
  encapsulation: ViewEncapsulation.ShadowDom,
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => Shadow), multi: true }],
})
class Shadow extends Control {}

@Component({
  imports: [
    ReactiveFormsModule,
    RulebookModule,
    Control,
    Shadow,
    MatInputModule,
    MatChipsModule,
    MatSelectModule,
    MatDatepickerModule,
  ],
  providers: [provideNativeDateAdapter()],
  template: `
    <form [formGroup]="form">
      <rb-summary [for]="validation" />
      @switch (kind()) {
        @case ('a control that starts with an icon') {
          <label for="target">Visible</label>
          <test-control formControlName="value"
            ><i role="img" aria-label="Icon"></i><button type="button">Clear</button><input id="target"
          /></test-control>
        }
        @case ('a control with a hidden input and a button') {
          <!-- eslint-disable-next-line @angular-eslint/template/label-has-associated-control -- the case under test -->
          <label>Visible</label>
          <test-control formControlName="value"
            ><input type="file" hidden /><button id="target" type="button">Choose</button></test-control
          >
        }
        @case ('a select that is named by its chosen value') {
          <label for="target">Visible</label>
          <test-control formControlName="value"
            ><span id="target" role="combobox" tabindex="0" aria-label="Pick" aria-controls="list" aria-expanded="false"
              >Pick</span
            ></test-control
          >
        }
        @case ('a select that is labelled by its chosen value too') {
          <span id="name">Visible</span>
          <test-control
            id="target"
            formControlName="value"
            role="combobox"
            tabindex="0"
            aria-labelledby="name chosen"
            aria-controls="list"
            aria-expanded="false"
            ><span id="chosen">Pick</span></test-control
          >
        }
        @case ('a control inside its label') {
          <label
            >Visible
            <test-control formControlName="value">Chosen <input id="target" aria-label="Search" /></test-control
          ></label>
        }
        @case ('a control whose host has the label') {
          <span id="name">Visible</span>
          <test-control formControlName="value" aria-labelledby="name"><input id="target" /><input /></test-control>
        }
        @case ('a control with two inputs and a label for one') {
          <label for="target">Visible</label>
          <test-control formControlName="value"><input id="target" /><input /></test-control>
        }
        @case ('an input with rbLabel') {
          <label>* <input id="target" formControlName="value" rbLabel="Visible" /></label>
        }
        @case ('radio buttons in a labelled group') {
          <p id="name">Visible</p>
          <div role="radiogroup" aria-labelledby="name">
            <label><input id="target" type="radio" formControlName="value" value="a" /> First</label>
            <label><input type="radio" formControlName="value" value="b" /> Second</label>
          </div>
        }
        @case ('an empty chip grid') {
          <mat-form-field>
            <mat-label>Visible</mat-label>
            <mat-chip-grid #grid formControlName="value" />
            <input id="target" [matChipInputFor]="grid" />
          </mat-form-field>
        }
        @case ("Material's select") {
          <mat-form-field
            ><mat-label>Visible</mat-label><mat-select id="target" formControlName="value"
          /></mat-form-field>
        }
        @case ("Material's date range") {
          <mat-form-field>
            <mat-label>Visible</mat-label>
            <mat-date-range-input>
              <input id="target" matStartDate formControlName="value" placeholder="From" />
              <input matEndDate formControlName="end" />
            </mat-date-range-input>
            <mat-error><rb-results id="end-results" for="end" /></mat-error>
          </mat-form-field>
        }
        @case ('address') {
          <test-control formControlName="address">
            <fieldset>
              <legend>Delivery</legend>
              <label>Road <input id="road" name="street" /></label>
              <label>Post code <input id="code" /></label>
            </fieldset>
          </test-control>
          <rb-results id="address-results" for="address" />
        }
        @case ('shadow') {
          <test-shadow formControlName="value" rbLabel="Visible" />
        }
        @case ('styled') {
          <test-control class="own" formControlName="value"><input id="target" /></test-control>
        }
      }
      <rb-results id="results" class="own" for="value" />
    </form>
  `,
})
class Controls {
  readonly kind = signal('');
  readonly form = fb.group({
    value: '',
    end: '2026-01-01',
    address: fb.control({ street: 'a', postcode: 'b', country: 'c' }),
  });
  readonly validation = bindRules(
    this.form,
    rules({
      value: required(),
      end: required(),
      address: rules({ street: required(), postcode: required(), country: required() }),
    }),
  );
}

async function open(kind: string, value: Controls['form']['value'] = {}) {
  const page = await render(Controls);
  page.host.kind.set(kind);
  page.host.form.patchValue(value);
  await page.stable();
  await page.host.validation.submit(() => undefined);
  await page.stable();
  const follow = async (link: RegExp) => {
    await (await page.summary()).clickMessage(link);
    return document.activeElement;
  };
  const invalidIds = () => Array.from(page.root.querySelectorAll('[aria-invalid=true]'), ({ id }) => id);
  return { ...page, follow, invalidIds };
}

describe('the summary and ARIA', () => {
  for (const kind of [
    'a control that starts with an icon',
    'a control with a hidden input and a button',
    'a select that is named by its chosen value',
    'a select that is labelled by its chosen value too',
    'a control inside its label',
    'a control whose host has the label',
    'a control with two inputs and a label for one',
    'an input with rbLabel',
    'radio buttons in a labelled group',
    'an empty chip grid',
    "Material's select",
    "Material's date range",
  ]) {
    it(`name, focus and mark ${kind}`, async () => {
      const { lines, follow, find } = await open(kind);
      expect(await lines()).toEqual(['Visible: This field is required.']);
      const target = find('#target');
      expect(await follow(/Visible/)).toBe(target);
      expect([target.ariaInvalid, target.getAttribute('aria-describedby')]).toEqual(['true', 'results']);
    });
  }

  it('say that a group of radio buttons is required, which no button may say', async () => {
    const { root } = await open('radio buttons in a labelled group');
    expect(Array.from(root.querySelectorAll('[aria-required]'), ({ role }) => role)).toEqual(['radiogroup']);
  });

  it('tell apart the two ends of a date range', async () => {
    const { lines } = await open("Material's date range", { end: '' });
    expect(await lines()).toEqual(['Visible, From: This field is required.', 'Visible, End: This field is required.']);
  });

  it("describe an end of a date range by the messages in Material's error", async () => {
    const { find } = await open("Material's date range", { end: '' });
    expect(find('[matEndDate]').getAttribute('aria-describedby')).toBe('end-results');
  });

  it('reach the input inside a shadow root', async () => {
    const { follow } = await open('shadow');
    expect((await follow(/Visible/))?.shadowRoot?.activeElement?.tagName).toBe('INPUT');
  });

  describe('of a control with an input for each part', () => {
    const address = { street: 'a', postcode: 'b', country: 'c' };

    it('name the group and the part, and blame that part alone', async () => {
      const { lines, follow, invalidIds, find } = await open('address', {
        value: 'a',
        address: { ...address, postcode: '' },
      });
      expect(await lines()).toEqual(['Delivery, Post code: This field is required.']);
      expect([(await follow(/Delivery/))?.id, invalidIds()]).toEqual(['code', ['code']]);
      expect(find('#code').getAttribute('aria-describedby')).toBe('address-results');
    });

    it('list each part that fails, though the messages are the same', async () => {
      const { lines } = await open('address', { value: 'a', address: { ...address, street: '', postcode: '' } });
      expect(await lines()).toEqual([
        'Delivery, Road: This field is required.',
        'Delivery, Post code: This field is required.',
      ]);
    });

    it('are led to that part when there is no summary to take the focus', async () => {
      const { host } = await open('address', { value: 'a', address: { ...address, postcode: '' } });
      focusFirstInvalid([host.form]);
      expect(document.activeElement?.id).toBe('code');
    });

    it('blame the first input for a failure of the whole', async () => {
      const { host, stable, lines, invalidIds } = await open('address', { value: 'a' });
      host.validation.setServerErrors({ errors: { address: ['No such place.'] } });
      await stable();
      expect([await lines(), invalidIds()]).toEqual([['Delivery: No such place.'], ['road']]);
    });

    it('blame no input for a part that has none', async () => {
      const { lines, invalidIds } = await open('address', { value: 'a', address: { ...address, country: '' } });
      expect([await lines(), invalidIds()]).toEqual([['Delivery, Country: This field is required.'], []]);
    });
  });
});

describe('the summary of a list', () => {
  @Component({
    imports: [ReactiveFormsModule, RulebookModule],
    template: `
      <rb-summary [for]="validation" />
      @for (row of form.controls.lines.controls; track row) {
        <label>Item <input [formControl]="row.controls.item" /></label>
        <input [formControl]="row.controls.unitPrice" />
      }
    `,
  })
  class Lines {
    readonly form = fb.group({ lines: fb.array([1, 2].map(() => fb.group({ item: '', unitPrice: '' }))) });
    readonly validation = bindRules(
      this.form,
      rules({ lines: each(rules({ item: required(), unitPrice: required() })) }),
    );
  }

  it('names an input with no label by its path, counting rows from one', async () => {
    const { host, lines } = await render(Lines);
    await host.validation.submit(() => undefined);
    expect((await lines()).map((line) => line.split(':')[0])).toEqual([
      'Item',
      'Lines 1 unit price',
      'Item',
      'Lines 2 unit price',
    ]);
  });
});

describe('a component that has an input named formControl', () => {
  @Component({ selector: 'test-wrapper', template: '<input />' })
  class Wrapper {
    readonly formControl = input<unknown>();
  }

  @Component({ imports: [RulebookModule, Wrapper], template: '<test-wrapper [formControl]="control" />' })
  class Wrapping {
    readonly control = fb.control('');
    readonly validation = bindRules(this.control, required());
  }

  it('is left alone where no form directive is on it', async () => {
    const { host, stable, find } = await render(Wrapping);
    host.control.markAsTouched();
    await stable();
    expect(find('input').getAttributeNames()).toEqual([]);
  });
});

describe('invalidClass and resultsClass', () => {
  const classes = { invalidClass: 'is-invalid red', resultsClass: 'invalid-feedback' };

  it("are beside the template's classes for as long as an error shows", async () => {
    TestBed.configureTestingModule({ providers: [provideRulebook(classes)] });
    const { host, find, stable } = await open('styled');
    const read = () =>
      ['test-control', '#target', '#results'].map((selector) =>
        Array.from(find(selector).classList)
          .filter((name) => !name.startsWith('ng-'))
          .sort()
          .join(' '),
      );
    expect(read()).toEqual(['is-invalid own rb-invalid red', 'is-invalid red', 'invalid-feedback own']);
    host.form.controls.value.setValue('a');
    await stable();
    expect(read()).toEqual(['own', '', 'own']);
  });

  it('stay in a component that has settings of its own', async () => {
    TestBed.configureTestingModule({ providers: [provideRulebook(classes)] });
    @Component({
      imports: [ReactiveFormsModule, RulebookModule],
      providers: [provideRulebook({ showWhen: 'always' })],
      template: '<input [formControl]="control" /> <rb-results [for]="control" />',
    })
    class Own {
      readonly control = fb.control('');
      readonly validation = bindRules(this.control, required());
    }
    const { find } = await render(Own);
    expect([find('input').matches('.is-invalid'), find('rb-results').className]).toEqual([true, 'invalid-feedback']);
  });
});
