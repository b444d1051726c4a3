import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { type BindOptions, RuleForm, RulebookModule } from 'ngx-rulebook';
import {
  type RuleLike,
  Severity,
  check,
  checkAsync,
  minLength,
  required,
  rules,
  sameAs,
  when,
} from 'ngx-rulebook/core';
import { errorKeys, fb, listed } from '../spec-support/forms';
import { describeInBothModes, render, until } from '../spec-support/page';

interface Profile {
  name: string;
  repeat: string;
  ships: boolean;
  address?: { city: string };
}

@Component({
  imports: [FormsModule, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <output>{{ v.isValid() }}</output>
    <rb-summary [for]="v" />
    <form #v="rbRules" [rbRules]="rules()" [rbOptions]="options()" (ngSubmit)="v.submit(save)">
      <label>Name <input id="name" name="name" [(ngModel)]="name" /></label>
      <rb-results for="name" />
      <label>Repeat <input id="repeat" name="repeat" [ngModel]="'Ada'" /></label>
      <rb-results for="repeat" />
      <input type="checkbox" name="ships" [(ngModel)]="ships" />
      @if (ships()) {
        <div ngModelGroup="address" [hidden]="isHidden()">
          <label>City <input id="city" name="city" ngModel /></label>
          <rb-results for="city" />
        </div>
      }
    </form>
  `,
})
class TemplateDriven {
  readonly name = signal('Ada');
  readonly ships = signal(false);
  readonly isHidden = signal(false);
  readonly options = signal<BindOptions>({});
  readonly rules = signal<RuleLike<Profile>>(
    rules<Profile>({
      name: [required(), check('trimmed', (name: string) => name.trim() === name, { severity: Severity.Warning })],
      repeat: sameAs('name'),
      address: when((_, { parent }) => parent.ships, rules({ city: required() })),
    }),
  );
  readonly save = jasmine.createSpy();
  readonly v = viewChild.required<RuleForm<Profile>>(RuleForm);
}

@Component({
  imports: [ReactiveFormsModule, RulebookModule],
  template: `
    <rb-summary [for]="v" />
    @if (isDrawn()) {
      <p>{{ v.submitting() }}</p>
    }
    <form #v="rbRules" [formGroup]="form()" [rbRules]="rules()" [rbOptions]="options()">
      <label>Name <input id="name" formControlName="name" /></label>
      <rb-results for="name" />
      <button [disabled]="form().invalid">Save</button>
    </form>
  `,
})
class Reactive {
  readonly isDrawn = signal(true);
  readonly form = signal(fb.group({ name: '' }));
  readonly rules = signal<RuleLike<{ name: string }>>(rules({ name: required() }));
  readonly options = signal<BindOptions>({});
  readonly v = viewChild.required<RuleForm<{ name: string }>>(RuleForm);
}

const REQUIRED = 'This field is required.';
const refusal = { errors: { name: ['Taken.'] } };

async function renderTemplateDriven() {
  const page = await render(TemplateDriven);
  await until(() => page.text('output') === 'true');
  return page;
}

describeInBothModes('[rbRules] on a template-driven form', () => {
  it('judges the inputs only once they have their values', async () => {
    const warn = spyOn(console, 'warn');
    const { host, submit } = await renderTemplateDriven();
    await submit();
    await until(() => host.save.calls.any());
    expect(host.save).toHaveBeenCalledOnceWith({ name: 'Ada', repeat: 'Ada', ships: false });
    expect(warn).not.toHaveBeenCalled();
  });

  it('shows messages and ARIA, across fields too', async () => {
    const { host, type, blur, messages, find, text } = await renderTemplateDriven();
    await type('#name', '');
    await blur('#name');
    expect(await messages('name')).toContain(REQUIRED);
    expect(find('#name').ariaInvalid).toBe('true');
    expect(find('#name').ariaRequired).toBe('true');
    expect(text('output')).toBe('false');
    await type('#name', 'Bo ');
    expect(listed(host.v().errors())).toEqual(['repeat:sameAs']);
    expect(listed(host.v().warnings())).toEqual(['name:trimmed']);
    expect(host.v().results().length).toBe(2);
  });

  it('follows a change of the model', async () => {
    const { host, text } = await renderTemplateDriven();
    host.name.set('Bo');
    await until(() => text('output') === 'false');
    expect(errorKeys(host.v().form.get('repeat'))).toEqual(['sameAs']);
  });

  it('checks the inputs of a group that comes and goes', async () => {
    const { host, text, submit, lines, messages, summary } = await renderTemplateDriven();
    host.ships.set(true);
    await until(() => text('output') === 'false');
    await submit();
    await until(() => document.activeElement?.localName === 'rb-summary');
    expect(await lines()).toEqual([`City: ${REQUIRED}`]);
    expect(await messages('city')).toEqual([REQUIRED]);
    await (await summary()).clickMessage(/City/);
    expect(document.activeElement?.id).toBe('city');

    host.ships.set(false);
    await until(() => text('output') === 'true');
    expect(await lines()).toEqual([]);
    expect(host.save).not.toHaveBeenCalled();
  });

  it('checks a step, with the reveal that is given now', async () => {
    const { host, text, stable } = await renderTemplateDriven();
    host.ships.set(true);
    host.isHidden.set(true);
    await until(() => text('output') === 'false');
    const reveal = jasmine.createSpy().and.callFake(host.isHidden.set.bind(null, false));
    host.options.set({ reveal });
    await stable();
    expect(await host.v().check('name')).toBeTrue();
    expect(await host.v().check('address')).toBeFalse();
    await until(() => document.activeElement?.id === 'city');
    expect(reveal).toHaveBeenCalledOnceWith(['address', 'city']);
  });

  it("shows a server's errors, until the form is reset", async () => {
    spyOn(console, 'warn');
    const { host, messages, find, stable } = await renderTemplateDriven();
    host.v().setServerErrors(refusal);
    expect(await messages('name')).toEqual(['Taken.']);
    find('form').dispatchEvent(new Event('reset'));
    await stable();
    expect(await messages('name')).toEqual([]);
  });

  it('awaits an async rule, and asks again on retry', async () => {
    spyOn(console, 'warn');
    const { host, stable } = await renderTemplateDriven();
    const ask = jasmine.createSpy().and.rejectWith(new Error('Down.'));
    host.rules.set(rules<Profile>({ name: checkAsync('free', ask) }));
    await stable();
    expect(await host.v().submit(host.save)).toEqual({ status: 'invalid' });
    ask.and.resolveTo(true);
    host.v().retry();
    expect(host.v().pending()).toBeTrue();
    await until(() => host.v().isValid());
  });
});

describeInBothModes('[rbRules] on a reactive form', () => {
  it('binds before the form is drawn, and serves a summary that stands before it', async () => {
    const { host, find, lines } = await render(Reactive);
    expect(find('button').disabled).toBeTrue();
    expect(await host.v().submit(() => 1)).toEqual({ status: 'invalid' });
    await until(() => document.activeElement?.localName === 'rb-summary');
    expect(await lines()).toEqual([`Name: ${REQUIRED}`]);
  });

  it('follows new rules, and keeps a running submit and its errors', async () => {
    const { host, type, stable, messages, text } = await render(Reactive);
    await type('#name', 'Ada');
    let refuse!: (error: unknown) => void;
    const action = jasmine.createSpy().and.returnValue(new Promise((_, reject) => (refuse = reject)));
    const result = host.v().submit(action);
    await until(() => action.calls.any());
    host.rules.set(rules({ name: minLength(5) }));
    await stable();
    expect(text('p')).toBe('true');
    refuse({ status: 422, error: refusal });
    expect(await result).toEqual({ status: 'rejected' });
    expect(await messages('name')).toEqual(['Enter at least 5 characters.', 'Taken.']);
  });

  it('moves to a new form, and leaves the old one clean', async () => {
    const { host, stable, lines } = await render(Reactive);
    const old = host.form();
    await host.v().submit(() => 1);
    host.form.set(fb.group({ name: '' }));
    await stable();
    expect([old.valid, host.form().valid, host.v().submitted()]).toEqual([true, false, false]);
    await host.v().submit(() => 1);
    expect(await lines()).toEqual([`Name: ${REQUIRED}`]);
  });

  it('follows new tags, and is still submitted', async () => {
    const { host, stable } = await render(Reactive);
    host.rules.set(rules({ name: required({ tags: ['final'] }) }));
    host.options.set({ tags: ['draft'] });
    await stable();
    expect((await host.v().submit(() => 1)).status).toBe('submitted');
    host.options.set({ tags: ['final'] });
    await stable();
    expect([host.v().isValid(), host.v().submitted()]).toEqual([false, true]);
  });

  it('takes the rules off for good when it is destroyed', async () => {
    const { host, stable } = await render(Reactive);
    host.v().destroy();
    host.rules.set(rules({ name: required() }));
    await stable();
    expect(host.form().valid).toBeTrue();
    await expectAsync(host.v().submit(() => 1)).toBeRejectedWithError(/destroyed/);
  });
});

describe('a misused [rbRules]', () => {
  it('says that it needs a form', () => {
    @Component({ imports: [RuleForm], template: '<form [rbRules]="[]"></form>' })
    class NoForm {}
    expect(() => TestBed.createComponent(NoForm)).toThrowError(/needs a form on its element/);
  });

  it('says that it has not been drawn', () => {
    const { debugElement } = TestBed.createComponent(Reactive);
    const v = debugElement.query((element) => element.name === 'form').injector.get(RuleForm);
    expect(v.isValid()).toBeFalse();
    expect(() => v.check()).toThrowError(/not been drawn/);
  });
});
