import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import * as ng from '@angular/forms/signals';
import { SignalFormControl } from '@angular/forms/signals/compat';
import { RulebookModule, bindRules } from 'ngx-rulebook';
import * as r from 'ngx-rulebook/core';
import { applyRules } from 'ngx-rulebook/signals';
import { listed } from '../src/spec-support/forms';
import { elapse, fakeServer, settle, useFakeTime } from '../src/spec-support/time';
import type { AnyRule } from './spec-support/forms';

/** Binds a form whose `inner.name` is a `SignalFormControl`. */
function bound(rule: AnyRule, schema: ng.SchemaFn<string> = () => undefined) {
  return TestBed.runInInjectionContext(() => {
    const name = new SignalFormControl<string>('', schema);
    const form = new FormGroup({ other: new FormControl(''), inner: new FormGroup({ name }) });
    return { name, form, validation: bindRules(form, r.rules({ inner: r.rules({ name: rule }) }) as never) };
  });
}

describe('a SignalFormControl in a reactive form', () => {
  useFakeTime();

  it("is checked by the form's rules, whose failures are errors of its group", async () => {
    const { name, form, validation } = bound(r.required());
    expect([listed(validation.errors()), form.controls.inner.hasError('required')]).toEqual([
      ['inner.name:required'],
      true,
    ]);
    expect(await validation.submit(fail)).toEqual({ status: 'invalid' });
    name.fieldTree().value.set('Ada');
    expect([form.valid, validation.isValid()]).toEqual([true, true]);
    form.patchValue({ inner: { name: '' } });
    expect(form.valid).toBeFalse();
    validation.destroy();
    expect(form.valid).toBeTrue();
  });

  it('is checked by a submit before Angular has told its group of a change', async () => {
    const { name, validation } = bound(r.maxLength(3));
    name.sourceValue.set('Adelheid');
    expect(await validation.submit(fail)).toEqual({ status: 'invalid' });
  });

  it('blocks a submit by its own rules before Angular has told of its new status', async () => {
    const isNeeded = signal(false);
    const { validation } = bound([], (path) => {
      applyRules(path, r.when(isNeeded, r.required()));
    });
    isNeeded.set(true);
    expect(await validation.submit(fail)).toEqual({ status: 'invalid' });
  });

  it('is skipped while it is disabled', async () => {
    const isOff = signal(false);
    const { form } = bound(r.required(), (path) => {
      ng.disabled(path, () => isOff());
    });
    const seen = [];
    for (const off of [true, false]) {
      isOff.set(off);
      TestBed.tick();
      await settle();
      seen.push(form.valid);
    }
    expect(seen).toEqual([true, false]);
  });

  for (const owner of ['the form', 'its own schema']) {
    for (const isFree of [true, false]) {
      it(`has a submit wait for an async rule of ${owner}, which answers ${isFree}`, async () => {
        const server = fakeServer();
        const rule = r.checkAsync('free', server.ask, { debounceMs: 0 });
        const { form, validation } = bound(owner === 'the form' ? rule : [], (path) => {
          if (owner !== 'the form') applyRules(path, rule);
        });
        const submitted = validation.submit(() => undefined);
        TestBed.tick();
        await elapse(50);
        expect([form.pending, validation.submitting()]).toEqual([true, true]);
        await server.requests[0].answer(isFree);
        await elapse(50);
        expect([(await submitted).status, form.valid]).toEqual([isFree ? 'submitted' : 'invalid', isFree]);
      });
    }
  }
});

@Component({
  imports: [ng.FormField, ReactiveFormsModule, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (hasSummary()) {
      <rb-summary [for]="validation" />
    }
    <form [formGroup]="validation.form">
      <label>Your name <input [formField]="name.fieldTree" /></label>
      <rb-results id="of-control" for="name" />
    </form>
    <rb-results id="of-field" [for]="name.fieldTree" />
  `,
})
class Mixed {
  readonly hasSummary = signal(true);
  readonly name = new SignalFormControl<string>('', (path) => {
    applyRules(path, r.maxLength(3));
  });
  readonly validation = bindRules(new FormGroup({ name: this.name }), r.rules({ name: r.required() }));
}

describe('the components on a SignalFormControl', () => {
  async function submitted(value: string, hasSummary = true) {
    const fixture = TestBed.createComponent(Mixed);
    const { name, validation } = fixture.componentInstance;
    fixture.componentInstance.hasSummary.set(hasSummary);
    name.setValue(value);
    await fixture.whenStable();
    await validation.submit(fail);
    await fixture.whenStable();
    const root = fixture.nativeElement as HTMLElement;
    const texts = (selector: string) => [...root.querySelectorAll(selector)].map((found) => found.textContent.trim());
    return { texts, input: root.querySelector('input') };
  }

  it("show a failure of the form's rules beside it, and once in the summary", async () => {
    const { texts } = await submitted('');
    expect(texts('#of-control .rb-message')).toEqual(['This field is required.']);
    expect(texts('rb-summary li')).toEqual(['Your name: This field is required.']);
  });

  it('show a failure of its own rules once, for the control and for its field', async () => {
    const { texts } = await submitted('Adelheid');
    for (const selector of ['#of-control .rb-message', '#of-field .rb-message', 'rb-summary li'])
      expect(texts(selector)).toEqual([jasmine.stringContaining('Enter at most 3 characters.')]);
  });

  it('mark and focus its input, and leave the console alone', async () => {
    const warn = spyOn(console, 'warn');
    const { input } = await submitted('', false);
    expect([document.activeElement === input, input?.getAttribute('aria-invalid')]).toEqual([true, 'true']);
    expect(warn).not.toHaveBeenCalled();
  });
});
