import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatExpansionModule, MatExpansionPanel } from '@angular/material/expansion';
import { MatInputModule } from '@angular/material/input';
import { MatStepper, MatStepperModule } from '@angular/material/stepper';
import { MatTabsModule } from '@angular/material/tabs';
import { RulebookModule, bindRules } from 'ngx-rulebook';
import { required, rules } from 'ngx-rulebook/core';
import { focusFailure, focusFirstInvalid, isShownOnPage } from '../spec-support/screen';
import { fb } from '../spec-support/forms';
import { addSource, describeInBothModes, frames, render, until } from '../spec-support/page';
import { elapse } from '../spec-support/time';

const focused = () => document.activeElement?.id;
const REFUSAL = { status: 422, error: { errors: { city: ['No deliveries.'] } } };

@Component({
  imports: [ReactiveFormsModule, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <div [hidden]="summary() === 'hidden'">
        @if (summary() !== 'none') {
          <rb-summary id="summary" [for]="validation" />
        }
      </div>
      <fieldset [disabled]="isLocked()">
        @if (step() === 0) {
          <label for="name">Your name</label> <input id="name" formControlName="name" />
          <rb-results for="name" show="warnings" />
        }
        <div [hidden]="isCityHidden()">
          <label>Town <input id="city" formControlName="city" /></label> <rb-results for="city" />
        </div>
        <details>
          <summary>More</summary>
          <details>
            <summary>Yet more</summary>
            <label>Note <input id="note" formControlName="note" /></label>
          </details>
        </details>
      </fieldset>
    </form>
  `,
})
class Steps {
  readonly summary = signal<'shown' | 'hidden' | 'none'>('none');
  readonly step = signal(0);
  readonly isLocked = signal(false);
  readonly isCityHidden = signal(false);
  readonly form = fb.group({ name: 'Given', city: 'Bern', note: 'None' });
  readonly validation = bindRules(this.form, rules({ name: required(), city: required(), note: required() }));
}

async function open(value: Partial<Record<'name' | 'city' | 'note', string>> = {}) {
  const page = await render(Steps);
  const { form, validation, step, isLocked, isCityHidden } = page.host;
  form.patchValue(value);
  const reveal = jasmine.createSpy('reveal').and.callFake(async () => {
    await Promise.resolve();
    step.set(0);
  });
  const submit = async (action = (): unknown => undefined) => {
    await page.stable();
    await validation.submit(action);
    await page.stable();
  };
  return { ...page, form, step, isLocked, isCityHidden, reveal, submit };
}

describeInBothModes('the focus after a failed submit', () => {
  // Some of these fields have nothing that shows their messages.
  beforeEach(() => spyOn(console, 'warn'));

  it('opens the details around a field', async () => {
    const { submit } = await open({ note: '' });
    await submit();
    expect(focused()).toBe('note');
  });

  it('has a field that is not drawn revealed once, and reaches it', async () => {
    const { form, step, reveal, submit } = await open({ name: '', city: '' });
    addSource(form.controls.name, { reveal });
    step.set(1);
    await submit();
    await until(() => focused() === 'name');
    expect(reveal).toHaveBeenCalledTimes(1);
  });

  it('reveals nothing for a field that can take the focus', async () => {
    const { form, reveal, submit } = await open({ name: '' });
    addSource(form.controls.name, { reveal });
    await submit();
    expect([focused(), reveal.calls.count()]).toEqual(['name', 0]);
  });

  it('goes to the next invalid field if the first is hidden and nothing can reveal it', async () => {
    const { isCityHidden, submit } = await open({ city: '', note: '' });
    isCityHidden.set(true);
    await submit();
    expect(focused()).toBe('note');
  });

  it('goes to the next invalid field if revealing the first brings nothing', async () => {
    const { form, isCityHidden, stable } = await open({ city: '', note: '' });
    addSource(form.controls.city, { reveal: () => Promise.resolve() });
    isCityHidden.set(true);
    await stable();
    jasmine.clock().install();
    focusFailure(form);
    await elapse(999);
    const before = focused();
    await elapse(1);
    jasmine.clock().uninstall();
    expect([before, focused()]).toEqual(['', 'note']);
  });

  it('reaches a refused field once its fieldset is enabled again', async () => {
    const { isLocked, submit, stable } = await open();
    await submit(async () => {
      isLocked.set(true);
      await stable();
      throw Object.assign(new Error('Refused.'), REFUSAL);
    });
    await frames();
    expect(focused()).not.toBe('city');
    isLocked.set(false);
    await until(() => focused() === 'city');
  });

  it('reaches a refused field once its form is enabled again', async () => {
    const { form, submit } = await open();
    await submit(() => {
      form.disable();
      throw Object.assign(new Error('Refused.'), REFUSAL);
    });
    await frames();
    expect(focused()).not.toBe('city');
    form.enable();
    await until(() => focused() === 'city');
  });

  it('is not taken from a user who has moved on meanwhile', async () => {
    const { form, isLocked, stable } = await open({ city: '' });
    isLocked.set(true);
    await stable();
    focusFailure(form);
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Tab' }));
    isLocked.set(false);
    await stable();
    await frames();
    expect(focused()).not.toBe('city');
  });

  it('goes to the field when the summary is hidden', async () => {
    const { host, submit } = await open({ city: '' });
    host.summary.set('hidden');
    await submit();
    expect(focused()).toBe('city');
  });

  it("goes to a step's first invalid field, and never to the summary or another step", async () => {
    const { host, form, stable } = await open({ name: '', city: '', note: '' });
    host.summary.set('shown');
    await stable();
    focusFirstInvalid([form.controls.note, form.controls.city]);
    await stable();
    expect(focused()).toBe('city');
  });

  it('lists last, and with no link, a field that is not drawn and that nothing can reveal', async () => {
    const { host, root, step, submit, lines } = await open({ name: '', city: '' });
    step.set(1);
    host.summary.set('shown');
    await submit();
    expect(await lines()).toEqual(['Town: This field is required.', 'Your name: This field is required.']);
    expect(root.querySelectorAll('rb-summary a').length).toBe(1);
  });

  it("keeps the label and the turn of a field on another step, and follows the summary's link there", async () => {
    const { host, form, step, reveal, submit, lines, summary } = await open({ name: '', city: '' });
    addSource(form.controls.name, { reveal });
    step.set(1);
    host.summary.set('shown');
    await submit();
    expect(await lines()).toEqual(['Your name: This field is required.', 'Town: This field is required.']);
    await (await summary()).clickMessage(/Your name/);
    await until(() => focused() === 'name');
  });
});

describe("whether a control's error would be seen", () => {
  it('takes results that show errors, or a summary of a form around it', async () => {
    const { host, form, stable } = await open();
    const shown = () => Object.values(form.controls).map(isShownOnPage);
    expect(shown()).toEqual([false, true, false]);
    host.summary.set('shown');
    await stable();
    expect(shown()).toEqual([true, true, true]);
  });
});

@Component({
  imports: [ReactiveFormsModule, RulebookModule, MatInputModule, MatStepperModule, MatTabsModule, MatExpansionModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <rb-summary [for]="validation" />
      <mat-stepper linear>
        <mat-step label="Who" [stepControl]="form.controls.first">
          <mat-form-field>
            <mat-label>First step</mat-label>
            <input id="first" matInput formControlName="first" />
            <mat-error><rb-results for="first" show="errors" /></mat-error>
          </mat-form-field>
          <button id="next" type="button" matStepperNext>Next</button>
        </mat-step>
        <mat-step label="Where">Done.</mat-step>
      </mat-stepper>
      <mat-tab-group [selectedIndex]="tab()">
        <mat-tab label="One">Nothing.</mat-tab>
        <mat-tab label="Two">
          <mat-form-field
            ><mat-label>In a tab</mat-label><input id="tab" matInput formControlName="tab"
          /></mat-form-field>
        </mat-tab>
      </mat-tab-group>
      <mat-expansion-panel>
        <label>In a panel <input id="panel" formControlName="panel" /></label>
      </mat-expansion-panel>
      <mat-error id="loose"><rb-results for="panel" /></mat-error>
    </form>
  `,
})
class MaterialSteps {
  readonly stepper = viewChild.required(MatStepper);
  readonly tab = signal(0);
  readonly panel = viewChild.required(MatExpansionPanel);
  readonly form = fb.group({ first: '', tab: '', panel: '' });
  readonly validation = bindRules(this.form, rules({ first: required(), tab: required(), panel: required() }));
}

describeInBothModes("Material's steps, tabs and panels", () => {
  it('show the message of an untouched field when Next shows its mat-error, and no other', async () => {
    const { host, find, stable, text } = await render(MaterialSteps);
    find('#next').click();
    await stable();
    expect([text('mat-form-field mat-error'), find('#first').ariaInvalid, text('#loose')]).toEqual([
      'This field is required.',
      'true',
      '',
    ]);
    host.stepper().reset();
    await stable();
    expect(find('#first').ariaInvalid).toBeNull();
  });

  it("open for the summary's links, which name their fields", async () => {
    const { host, lines, summary } = await render(MaterialSteps);
    const { first, tab, panel } = host.form.controls;
    const revealBy = (show: () => void) => ({ reveal: () => Promise.resolve().then(show) });
    addSource(
      first,
      revealBy(() => (host.stepper().selectedIndex = 0)),
    );
    addSource(
      tab,
      revealBy(() => {
        host.tab.set(1);
      }),
    );
    addSource(
      panel,
      revealBy(() => {
        host.panel().open();
      }),
    );
    first.setValue('Given');
    host.stepper().next();
    first.setValue('');
    await host.validation.submit(() => undefined);
    const labels = (await lines()).map((line) => line.split(':')[0]);
    expect(labels).toEqual(['First step', 'In a tab', 'In a panel']);
    for (const [index, id] of ['first', 'tab', 'panel'].entries()) {
      await (await summary()).clickMessage(new RegExp(labels[index]));
      await until(() => focused() === id);
    }
  });
});
