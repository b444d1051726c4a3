import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, model, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { AbstractControl } from '@angular/forms';
import * as ng from '@angular/forms/signals';
import { RulebookModule, provideRulebook } from 'ngx-rulebook';
import * as r from 'ngx-rulebook/core';
import { de } from 'ngx-rulebook/locales';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { RuleResultsHarness } from 'ngx-rulebook/testing';
import { describeInBothModes, render, until } from '../src/spec-support/page';
import { fakeServer } from '../src/spec-support/time';

@Component({
  imports: [ng.FormField, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (hasSummary()) {
      <rb-summary [for]="validation" />
    }
    <label>Your name <input id="name" [formField]="form.name" /></label>
    <rb-results id="of-name" [for]="form.name" />
    <label>Age <input id="age" type="number" [formField]="form.age" /></label>
    <rb-results id="of-age" [for]="form.age" />
    <label>Nickname <input id="nick" [formField]="form.extra.nick" /></label>
    <rb-results id="of-nick" [for]="form.extra.nick" />
    @for (row of form.rows; track row) {
      @if (step() === 'rows') {
        <label>Article <input class="sku" [formField]="row.sku" /></label>
        <rb-results class="of-sku" [for]="row.sku" />
      }
    }
  `,
})
class Order {
  readonly server = fakeServer();
  readonly hasSummary = signal(true);
  readonly step = signal('rows');
  readonly revealed: r.Path[] = [];
  readonly model = signal({ name: '', age: null as number | null, extra: { nick: '' }, rows: [{ sku: 'a' }] });
  readonly form = ng.form(this.model, (path) => {
    const isFree = r.checkAsync('free', this.server.ask, { debounceMs: 0 });
    applyRules(
      path,
      r.rules({
        name: [r.required(), r.maxLength(5, { severity: 'Warning' }), r.when((name) => name === 'ask', isFree)],
        extra: r.check('polite', (extra: { nick: string }) => extra.nick !== 'rude', {
          at: 'nick',
          severity: 'Warning',
          message: 'Be kind.',
        }),
        rows: r.each(r.rules({ sku: r.required() })),
      }),
    );
    ng.minLength(path.extra.nick, 3);
  });
  readonly validation = validationOf(this.form, {
    reveal: (path) => {
      this.revealed.push(path);
      this.step.set('rows');
    },
  });
}

async function open() {
  const page = await render(Order);
  const loader = TestbedHarnessEnvironment.loader(page.fixture);
  const results = (selector: string) => loader.getHarness(RuleResultsHarness.with({ selector }));
  return {
    ...page,
    results,
    messages: async (selector: string) => (await results(selector)).getMessages(),
    submit: async () => {
      await page.host.validation.submit(() => undefined);
      await page.stable();
    },
  };
}

describeInBothModes('the components on a signal form', () => {
  it('show a message once its field is touched, and mark the input', async () => {
    const page = await open();
    const input = page.find('#name');
    const marks = () => ['aria-invalid', 'aria-required', 'aria-describedby'].map((name) => input.getAttribute(name));
    expect([await page.messages('#of-name'), marks()]).toEqual([[], [null, 'true', null]]);
    await page.blur('#name');
    expect([await page.messages('#of-name'), marks()]).toEqual([
      ['This field is required.'],
      ['true', 'true', 'of-name'],
    ]);
    await page.type('#name', 'Adelheid');
    expect([await page.messages('#of-name'), marks()]).toEqual([
      ['Enter at most 5 characters.'],
      [null, 'true', 'of-name'],
    ]);
  });

  it("show a warning inside a value that is checked as a whole, and the errors of Angular's validators", async () => {
    const page = await open();
    await page.blur('#nick');
    await page.type('#nick', 'rude');
    expect(await page.messages('#of-nick')).toEqual(['Be kind.']);
    await page.type('#nick', 'x');
    expect(await page.messages('#of-nick')).toEqual(['Enter at least 3 characters.']);
  });

  it('block and explain text that a number input cannot read', async () => {
    const page = await open();
    await page.type('#name', 'Ada');
    await page.press('#age', '1e');
    await page.submit();
    expect(await page.lines()).toEqual(['Age: Enter a number.']);
  });

  it('list failures under their labels, focus the summary, follow its links, and clear at a reset', async () => {
    const page = await open();
    await page.type('.sku', '');
    await page.submit();
    const summary = await page.summary();
    expect(await page.lines()).toEqual(['Your name: This field is required.', 'Article: This field is required.']);
    expect(await summary.isFocused()).toBeTrue();
    await summary.clickMessage(/Article/);
    expect(document.activeElement).toBe(page.find('.sku'));
    page.find('#name').focus();
    page.host.form.rows().value.set([]);
    expect((await page.lines()).length).toBe(1);
    page.host.form().reset();
    expect([await page.lines(), await page.messages('#of-name')]).toEqual([[], []]);
  });

  it('reveal and focus a field on another step', async () => {
    const page = await open();
    page.host.step.set('other');
    page.host.model.update((order) => ({ ...order, rows: [{ sku: 'a' }, { sku: '' }] }));
    await page.stable();
    expect(await page.host.validation.check(page.host.form.rows)).toBeFalse();
    await until(() => document.activeElement === page.root.querySelectorAll('.sku')[1]);
    expect(page.host.revealed).toEqual([['rows', 1, 'sku']]);
  });

  it('focus the first invalid input with no summary, and say on the console what nothing shows', async () => {
    const warn = spyOn(console, 'warn');
    const page = await open();
    page.host.hasSummary.set(false);
    page.host.step.set('other');
    page.host.form.rows().value.set([{ sku: '' }]);
    await page.stable();
    await page.submit();
    expect(document.activeElement).toBe(page.find('#name'));
    expect(warn.calls.allArgs()).toEqual([[jasmine.stringMatching(/rows\.0\.sku blocks, but no/)]]);
  });

  it('show that a field is pending, and offer a retry', async () => {
    spyOn(console, 'warn');
    const page = await open();
    const { requests } = page.host.server;
    await page.blur('#name');
    page.host.form.name().value.set('ask');
    await until(() => requests.length === 1 && !!page.root.querySelector('#of-name .rb-pending'));
    await requests[0].fail();
    await until(() => !!page.root.querySelector('.rb-retry'));
    page.find('.rb-retry').click();
    await until(() => requests.length === 2);
    await requests[1].answer(true);
    expect(await page.messages('#of-name')).toEqual([]);
  });

  it("show a server's errors at once", async () => {
    const page = await open();
    page.host.validation.setServerErrors({ errors: { 'rows.0.sku': ['Sold out.'], coupon: ['Expired.'] } });
    expect(await page.messages('.of-sku')).toEqual(['Sold out.']);
    expect(await page.lines()).toEqual(['Article: Sold out.', 'Coupon: Expired.']);
  });

  it("follow the language, and give showWhen a control's flags", async () => {
    const flags = ['valid', 'invalid', 'pristine', 'dirty', 'touched', 'untouched', 'enabled', 'disabled'] as const;
    const seen = new Set<string>();
    const showWhen = (control: AbstractControl) =>
      !!seen.add([control.status, ...flags.filter((flag) => control[flag])].join());
    TestBed.configureTestingModule({ providers: [provideRulebook({ language: de, showWhen })] });
    const page = await open();
    expect((await page.messages('#of-name'))[0]).toMatch(/Feld/);
    expect([...seen].sort()).toEqual([
      'INVALID,invalid,pristine,untouched,enabled',
      'VALID,valid,pristine,untouched,enabled',
    ]);
  });
});

@Component({ selector: 'app-tags', changeDetection: ChangeDetectionStrategy.OnPush, template: '' })
class Tags implements ng.FormValueControl<string[]> {
  readonly value = model<string[]>([]);
}

@Component({
  imports: [ng.FormField, RulebookModule, Tags],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-tags [formField]="form.tags" />
    <rb-results id="of-tags" [for]="form.tags" />
    <rb-results id="of-user" [for]="form.user" />
  `,
})
class Profile {
  readonly server = fakeServer();
  readonly form = ng.form(signal({ tags: ['ok'], user: '' }), (path) => {
    const isFree = r.checkAsync('free', this.server.ask, { debounceMs: 0 });
    applyRules(path, r.rules({ tags: r.each(r.maxLength(2)), user: r.optional(isFree) }));
    ng.disabled(path.user, ({ value }) => value() === 'off');
  });
}

describe('the components on a signal form with no validationOf', () => {
  const statuses = new Map<unknown, string>();
  beforeEach(() => {
    const showWhen = ({ value, status }: AbstractControl) => !!statuses.set(value, status);
    TestBed.configureTestingModule({ providers: [provideRulebook({ showWhen })] });
  });

  it('show what is wrong inside a list that one control edits', async () => {
    const page = await render(Profile);
    const seen = [];
    for (const tags of [['ok', 'long'], ['long', 'ok'], ['ok']]) {
      page.host.form.tags().value.set(tags);
      await page.stable();
      seen.push(page.text('#of-tags'));
    }
    expect(seen).toEqual(['Enter at most 2 characters.', 'Enter at most 2 characters.', '']);
  });

  it('offer a retry, and tell showWhen of a pending and of a disabled field', async () => {
    spyOn(console, 'warn');
    const page = await render(Profile);
    const { form, server } = page.host;
    form.user().value.set('ada');
    await until(() => server.requests.length === 1 && statuses.get('ada') === 'PENDING');
    await server.requests[0].fail();
    await until(() => !!page.root.querySelector('.rb-retry'));
    page.find('.rb-retry').click();
    await until(() => server.requests.length === 2);
    form.user().value.set('off');
    await page.stable();
    expect([statuses.get('off'), server.requests[1].signal.aborted]).toEqual(['DISABLED', true]);
  });
});
