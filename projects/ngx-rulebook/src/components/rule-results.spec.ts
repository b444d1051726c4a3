import { ChangeDetectionStrategy, Component, LOCALE_ID, type Provider, inject, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { type AbstractControl, FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import {
  RuleResults,
  RulebookModule,
  ValidationContext,
  bindRules,
  plural,
  provideRulebook,
  provideValidationContext,
  withRules,
} from 'ngx-rulebook';
import * as r from 'ngx-rulebook/core';
import { RuleResultsHarness } from 'ngx-rulebook/testing';
import { fb, nativeEmail, nativeRequired, runLog } from '../spec-support/forms';
import { describeInBothModes, render } from '../spec-support/page';
import { fakeServer } from '../spec-support/time';

@Component({
  selector: 'test-one',
  imports: [RuleResults],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rb-results [for]="target()" />',
})
class One {
  readonly target = input.required<AbstractControl | ValidationContext | string>();
}

/** Draws `<rb-results>` for a target, in an OnPush component of its own. */
async function show(target: unknown, ...providers: Provider[]) {
  TestBed.configureTestingModule({ providers });
  const fixture = TestBed.createComponent(One);
  fixture.componentRef.setInput('target', target);
  fixture.detectChanges();
  const harness = await TestbedHarnessEnvironment.loader(fixture).getHarness(RuleResultsHarness);
  fixture.autoDetectChanges();
  const root = fixture.nativeElement as HTMLElement;
  /** What is drawn once the application is at rest, with no check forced. */
  const drawn = async () => {
    await fixture.whenStable();
    return root.textContent.trim();
  };
  return { fixture, harness, root, drawn };
}

function touched(value: unknown, rule: Parameters<typeof withRules>[0]) {
  const control = new FormControl(value, withRules(rule));
  control.markAsTouched();
  return control;
}

const never = (name: string, options?: r.RuleOptions) => r.check(name, () => false, { message: name, ...options });

@Component({
  imports: [ReactiveFormsModule, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (ngSubmit)="onSubmit()">
      <input formControlName="name" /> <rb-results for="name" />
      <rb-results class="custom" for="name">
        <ng-template let-message let-result="result"
          ><b>{{ result.name }}</b
          >={{ message }}</ng-template
        >
      </rb-results>
      <div formArrayName="tags">
        @for (tag of tags(); track tag) {
          <input [formControlName]="$index" /> <rb-results [for]="$index" />
        }
      </div>
    </form>
  `,
})
class Tags {
  readonly form = fb.group({ name: fb.control('', withRules(r.required())), tags: fb.array(['', 'b']) });
  readonly tags = signal([...this.form.controls.tags.controls]);
  readonly validation = bindRules(this.form.controls.tags, r.each(r.required({ message: 'Enter a tag.' })));
  onSubmit = (): void => undefined;
}

describeInBothModes('<rb-results>', () => {
  it('shows messages, unprompted, when a parent marks everything touched', async () => {
    const form = fb.group({ name: '' });
    bindRules(form, r.rules({ name: r.required() }));
    const { drawn } = await show(form.controls.name);
    expect(await drawn()).toBe('');
    form.markAllAsTouched();
    expect(await drawn()).toBe('This field is required.');
  });

  for (const way of ['withRules', 'bindRules']) {
    it(`swaps the pending mark for a late failure of ${way}, unprompted`, async () => {
      const { ask, requests } = fakeServer();
      const rule = r.when(
        Boolean,
        r.checkAsync('free', ask, { message: 'Taken.', debounceMs: 0, timeoutMs: Infinity }),
      );
      const control = new FormControl('', way === 'withRules' ? withRules(rule) : null);
      if (way === 'bindRules') bindRules(control, rule);
      const { drawn, harness } = await show(control);
      control.markAsTouched();
      control.setValue('name', { emitEvent: false });
      expect(await harness.isPending()).toBeTrue();
      await requests[0].answer(false);
      expect(await drawn()).toBe('Taken.');
    });
  }

  it('shows messages after a submit, and none after a reset, also one in the submit handler', async () => {
    const page = await render(Tags);
    await page.submit();
    expect(page.text('rb-results')).toBe('This field is required.');
    page.host.form.reset();
    await page.stable();
    expect(page.text('form')).toBe('');
    page.host.onSubmit = () => {
      page.host.form.reset();
    };
    await page.submit();
    expect(page.text('form')).toBe('');
  });

  it("lets go of a removed row's messages and subscriptions", async () => {
    const page = await render(Tags);
    const { tags } = page.host.form.controls;
    const removed = tags.at(0);
    await page.submit();
    expect(page.text('[formArrayName]')).toBe('Enter a tag.');
    tags.removeAt(0);
    page.host.tags.set([...tags.controls]);
    await page.stable();
    expect(page.text('[formArrayName]')).toBe('');
    expect(subscriberCount(removed)).toBe(0);
  });

  it('follows a name to the control that replaces it, and to none', async () => {
    const page = await render(Tags);
    page.host.form.setControl('name', touched('', never('Replaced.')) as FormControl<string>);
    await page.stable();
    expect([page.text('rb-results'), page.find('input').ariaInvalid]).toEqual(['Replaced.', 'true']);
    page.host.form.controls.tags.removeAt(1);
    await page.submit();
    expect(page.text('[formArrayName]')).toBe('Enter a tag.');
  });

  it('keeps a live region in place, and does not rewrite unchanged text', async () => {
    const control = touched('abc', r.minLength(3));
    const { root, drawn } = await show(control);
    const region = root.querySelector('[aria-live=polite]');
    control.setValue('a');
    await drawn();
    const changes: MutationRecord[] = [];
    new MutationObserver((records) => changes.push(...records)).observe(root, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    control.setValue('ab');
    await drawn();
    expect([region?.textContent, changes]).toEqual(['Enter at least 3 characters.', []]);
  });

  it('redraws in another language, and runs no rule', async () => {
    const { counted, take } = runLog();
    const language = signal('en');
    const messages = () => (language() === 'de' ? { taken: 'Vergeben.' } : {});
    const { drawn } = await show(
      touched(
        'a',
        counted('taken', () => false),
      ),
      provideRulebook({ messages }),
    );
    expect(await drawn()).toBe('This value is not valid.');
    take();
    language.set('de');
    expect([await drawn(), take()]).toEqual(['Vergeben.', []]);
  });

  it("follows a context's runs, with a composite's displayable failures under its own", async () => {
    const composite = new r.CompositeRule('password', 'Too weak.', true);
    composite.rules.push(new r.IsTrue('digit', 'Add a digit.', false, true), new r.IsTrue('secret', 'Hidden.', false));
    const context = new ValidationContext().addRule(composite).addRule(r.required(), 'given');
    const { drawn, root } = await show(context);
    context.renderRules();
    expect([await drawn(), root.querySelector('.rb-detail')?.textContent]).toEqual([
      'Too weak.Add a digit.',
      'Add a digit.',
    ]);
    context.clear();
    expect(await drawn()).toBe('');
  });
});

function subscriberCount(control: AbstractControl) {
  return (control.events as unknown as { source: { observers: unknown[] } }).source.observers.length;
}

describe('<rb-results>', () => {
  it('shows every severity, the gravest first, each named in words', async () => {
    const rules = [
      never('c', { severity: 'Information' }),
      never('b', { severity: 'Warning' }),
      never('a'),
      never('a', { message: 'a2' }),
    ];
    const { harness, root } = await show(touched('', rules));
    expect(await harness.getMessages()).toEqual(['a', 'a2', 'b', 'c']);
    expect(await harness.getMessages({ severity: r.Severity.Warning })).toEqual(['b']);
    expect(Array.from(root.querySelectorAll('[role=img]'), (icon) => icon.ariaLabel)).toEqual([
      'Error',
      'Error',
      'Warning',
      'Note',
    ]);
  });

  it('shows one generic sentence for a field that only hidden rules block', async () => {
    const { harness } = await show(
      touched('', [never('a', { isDisplayable: false }), never('b', { isDisplayable: false })]),
    );
    expect(await harness.getMessages()).toEqual(['This value is not valid.']);
  });

  it("words Angular's own errors as the rules of the same names do", async () => {
    const pairs = [
      ['', nativeRequired, r.required()],
      ['a', nativeEmail, r.email()],
      ['a', Validators.pattern('b'), r.pattern('b')],
      [1, Validators.min(2), r.min(2)],
      [3, Validators.max(2), r.max(2)],
      ['a', Validators.minLength(2), r.minLength(2)],
      ['ab', Validators.maxLength(1), r.maxLength(1)],
    ] as const;
    const control = touched(null, []);
    const { harness } = await show(control);
    for (const [value, validator, rule] of pairs) {
      control.setValidators(validator);
      control.setValue(value);
      expect(await harness.getMessages()).toEqual([r.validate(rule, value).failures[0].message]);
    }
    control.setErrors({ a: 'As text.', b: { message: 'As a property.' }, c: true });
    expect(await harness.getMessages()).toEqual(['As text.', 'As a property.', 'This value is not valid.']);
  });

  it('drops the messages of a control that is disabled, or has lost its rules', async () => {
    const control = touched('', [never('error'), never('advice', { severity: 'Warning' })]);
    const { harness } = await show(control);
    control.disable();
    expect(await harness.getMessages()).toEqual([]);
    control.enable();
    control.clearValidators();
    control.updateValueAndValidity();
    expect(await harness.getMessages()).toEqual([]);
  });

  it('shows what the user typed as text', async () => {
    const typed = '<img src=x> {requiredPattern}';
    const messages = { pattern: '“{actualValue}” will not do.' };
    const { drawn, root } = await show(touched(typed, r.pattern('a')), provideRulebook({ messages }));
    expect([await drawn(), root.querySelector('img')]).toEqual([`“${typed}” will not do.`, null]);
  });

  it('draws a custom template', async () => {
    const page = await render(Tags);
    await page.blur('input');
    expect(page.text('.custom')).toBe('required=This field is required.');
  });

  it('holds no subscription after 100 views over one control', async () => {
    const control = touched('', r.required());
    for (let view = 0; view < 100; view++) {
      const fixture = TestBed.createComponent(One);
      fixture.componentRef.setInput('target', control);
      await fixture.whenStable();
      expect(subscriberCount(control)).toBe(1);
      fixture.destroy();
    }
    expect(subscriberCount(control)).toBe(0);
  });

  it('gives each component its own context', async () => {
    @Component({
      imports: [RuleResults],
      providers: [provideValidationContext()],
      template: '<rb-results [for]="context" />',
    })
    class Checkout {
      readonly context = inject(ValidationContext);
    }
    const [first, second] = [await render(Checkout), await render(Checkout)];
    second.host.context.addRule(r.required(), '').renderRules();
    await second.stable();
    expect([first.text('rb-results'), second.text('rb-results')]).toEqual(['', 'This field is required.']);
  });

  describe('misused', () => {
    it('lists the names that there are', () => {
      @Component({
        imports: [ReactiveFormsModule, RuleResults],
        template: '<form [formGroup]="form"><rb-results for="typo" /></form>',
      })
      class Typo {
        readonly form = fb.group({ email: '', name: '' });
      }
      expect(() => {
        TestBed.createComponent(Typo).detectChanges();
      }).toThrowError('<rb-results for="typo"> found no such control. The names here are: email, name.');
    });

    it('asks for a form directive around a name', async () => {
      await expectAsync(show('email')).toBeRejectedWithError(/Put it inside \[formGroup\]/);
    });

    it('says what it takes', async () => {
      await expectAsync(show(null)).toBeRejectedWithError(/a control, a control's name or a ValidationContext/);
    });
  });

  describe('with showWhen', () => {
    const expected = { touched: [0, 0, 1], dirty: [0, 1, 1], submitted: [0, 0, 0], always: [1, 1, 1] } as const;
    const byFunction = (control: AbstractControl, isSubmitted: boolean) =>
      control.dirty && control.untouched && !isSubmitted;
    for (const [showWhen, counts] of [...Object.entries(expected), [byFunction, [0, 1, 0]] as const]) {
      it(`follows ${typeof showWhen === 'string' ? showWhen : 'a function'}`, async () => {
        const control = new FormControl('', withRules(r.required()));
        const { harness } = await show(
          control,
          provideRulebook(() => ({ showWhen: showWhen as 'touched' })),
        );
        const seen = [(await harness.getMessages()).length];
        control.markAsDirty();
        seen.push((await harness.getMessages()).length);
        control.markAsTouched();
        seen.push((await harness.getMessages()).length);
        expect(seen).toEqual([...counts]);
      });
    }
  });

  describe('in another language', () => {
    const messages = {
      max: 'Höchstens {max}.',
      minDate: 'Ab {minDate}.',
      oneOf: 'Nur {allowed}.',
      maxlength: plural('requiredLength', { one: 'Nur ein Zeichen.', other: 'Nur {requiredLength} Zeichen.' }),
      wrongType: 'Falscher Typ.',
      unchecked: 'Nicht prüfbar.',
      retry: 'Wiederholen',
    };
    const broken = r.check('max', () => {
      throw new Error('Broken.');
    });
    const cases: [string, unknown, Parameters<typeof withRules>[0], string][] = [
      ['a number', 2000, r.max(1234.5678), 'Höchstens 1.234,5678.'],
      ['a year', 1, r.range(1900, 2026, { message: '{min} bis {max}.' }), '1900 bis 2026.'],
      ['a postcode', 100_000, r.max(99_999), 'Höchstens 99999.'],
      ['a date', '2020-01-01', r.minDate('2026-03-01'), 'Ab 01.03.2026.'],
      ['a list', 1, r.oneOf([1.5, 'a']), 'Nur 1,5, a.'],
      ['a singular', 'ab', r.maxLength(1), 'Nur ein Zeichen.'],
      ['a plural', 'abc', r.maxLength(2), 'Nur 2 Zeichen.'],
      ["a number in a rule's own message", 1, r.min(1.5, { message: 'Ab {min}.' }), 'Ab 1,5.'],
      ['a wrong type', 'abc', r.max(1), 'Falscher Typ.'],
      ['a rule that broke, and its button', 1, broken, 'Nicht prüfbar.Wiederholen'],
      ['the own message of a rule without the parameters', 1, [never('max'), never('maxlength')], 'maxmaxlength'],
      ['a rule named like an inherited property', 1, never('constructor'), 'constructor'],
    ];
    for (const [what, value, rule, text] of cases) {
      it(`writes ${what}`, async () => {
        const { drawn } = await show(touched(value, rule), provideRulebook({ messages }), {
          provide: LOCALE_ID,
          useValue: 'de',
        });
        expect(await drawn()).toBe(text);
      });
    }

    it('leaves a message as a server would give it, until there is a locale', async () => {
      const locale = signal('en');
      const control = touched(1, r.min(2026.5));
      expect(await (await show(control)).drawn()).toBe('Enter 2026.5 or more.');
      TestBed.resetTestingModule();
      expect(await (await show(control, provideRulebook({ locale }))).drawn()).toBe('Enter 2,026.5 or more.');
    });
  });
});
