import { Component, ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ReactiveFormsModule } from '@angular/forms';
import { RulebookModule, bindRules } from 'ngx-rulebook';
import { type Path, checkAsync, required, rules } from 'ngx-rulebook/core';
import { fb } from '../spec-support/forms';
import { render, until } from '../spec-support/page';

@Component({
  imports: [ReactiveFormsModule, RulebookModule],
  template: `
    <form [formGroup]="form">
      <div [hidden]="step() !== 'name'"><input id="name" formControlName="name" /><rb-results for="name" /></div>
      <div [hidden]="step() !== 'city'"><input id="city" formControlName="city" /><rb-results for="city" /></div>
    </form>
  `,
})
class Wizard {
  readonly step = signal('name');
  readonly form = fb.group({ name: 'Ada', city: '', secret: 'kept' });
  readonly ask = jasmine.createSpy().and.resolveTo(true);
  readonly reveal = jasmine.createSpy().and.callFake(([key]: Path) => {
    this.step.set(String(key));
  });
  readonly validation = bindRules(
    this.form,
    rules({
      name: [required(), checkAsync('free', this.ask, { debounceMs: 0 })],
      city: required(),
      secret: required(),
    }),
    { reveal: this.reveal },
  );
}

const focused = () => document.activeElement?.id;
const send = () => 'sent';

describe('a submit on a page', () => {
  it('has the application reveal a field that cannot take the focus', async () => {
    const { host } = await render(Wizard);
    await host.validation.submit(send);
    await until(() => focused() === 'city');
    expect(host.reveal).toHaveBeenCalledOnceWith(['city']);
  });

  it('ends as invalid when revealing fails, and reports the error', async () => {
    const handleError = jasmine.createSpy();
    TestBed.configureTestingModule({ providers: [{ provide: ErrorHandler, useValue: { handleError } }] });
    const { host } = await render(Wizard);
    const error = new Error('No such step.');
    host.reveal.and.rejectWith(error);
    expect(await host.validation.submit(send)).toEqual({ status: 'invalid' });
    await until(() => handleError.calls.any());
    expect(handleError).toHaveBeenCalledOnceWith(error);
  });

  it('focuses the failure when the lock is lifted', async () => {
    const { host } = await render(Wizard);
    host.form.patchValue({ name: '' });
    host.form.disable();
    expect(await host.validation.submit(send)).toEqual({ status: 'invalid' });
    host.form.enable();
    await until(() => focused() === 'name');
  });

  it('tells the console once of a failure that nothing shows', async () => {
    const warn = spyOn(console, 'warn');
    const { host } = await render(Wizard);
    host.form.patchValue({ secret: '' });
    await host.validation.submit(send);
    await host.validation.submit(send);
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/required at secret blocks, but no <rb-results>/));
  });
});

describe('a step on a page', () => {
  it('focuses the first failure among its own parts', async () => {
    const { host } = await render(Wizard);
    host.form.patchValue({ name: '' });
    expect(await host.validation.check('city')).toBeFalse();
    await until(() => focused() === 'city');
  });

  it('offers a retry that asks again', async () => {
    spyOn(console, 'warn');
    const { host, find, stable } = await render(Wizard);
    host.ask.and.rejectWith(new Error('Down.'));
    host.form.patchValue({ name: 'Grace' });
    expect(await host.validation.check('name')).toBeFalse();
    await stable();
    host.ask.and.resolveTo(true);
    find('rb-results button').click();
    await until(() => host.form.controls.name.valid);
  });
});
