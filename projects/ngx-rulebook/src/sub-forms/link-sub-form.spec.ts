import { ChangeDetectionStrategy, Component, Directive, InjectionToken, inject, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type AbstractControl,
  type ControlValueAccessor,
  FormControl,
  FormGroup,
  FormsModule,
  NG_VALUE_ACCESSOR,
  ReactiveFormsModule,
  type ValidationErrors,
} from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { By } from '@angular/platform-browser';
import { RulebookModule, bindRules, linkSubForm, withRules } from 'ngx-rulebook';
import { type RuleLike, Severity, check, checkAsync, each, minLength, required, rules } from 'ngx-rulebook/core';
import { errorKeys, fb, nativeRequired, statusesOf } from '../spec-support/forms';
import { describeInBothModes, frames, render, until } from '../spec-support/page';

/** What a spec gives the inner form and the outer one. Both run in an injection context. */
interface Plan {
  inner?: (group: ReturnType<typeof addressGroup>) => unknown;
  outer?: RuleLike;
  hasResults?: boolean;
}
const PLAN = new InjectionToken<Plan>('Plan');

const addressGroup = () => fb.group({ street: '', postcode: '' });
const home = () => ({ street: 'High Street', postcode: '' });
const accessor = (type: () => unknown) => ({
  provide: NG_VALUE_ACCESSOR,
  useFactory: () => inject(type() as never),
  multi: true,
});

/** Passes its value on as most accessors do, and ignores `null`. */
@Directive()
abstract class Accessor implements ControlValueAccessor {
  abstract readonly group: AbstractControl;
  onTouched: () => void = () => undefined;
  writeValue(value: unknown) {
    if (value) this.group.patchValue(value, { emitEvent: false });
  }
  registerOnChange(onChange: (value: unknown) => void) {
    this.group.valueChanges.subscribe(() => {
      onChange(this.group.getRawValue());
    });
  }
  registerOnTouched(onTouched: () => void) {
    this.onTouched = onTouched;
  }
  setDisabledState(isDisabled: boolean) {
    if (isDisabled !== this.group.disabled) this.group[isDisabled ? 'disable' : 'enable']({ emitEvent: false });
  }
}

@Component({
  selector: 'test-address',
  imports: [ReactiveFormsModule, RulebookModule],
  providers: [accessor(() => Address)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fieldset [formGroup]="group" (focusout)="onTouched()">
      <legend>{{ legend() }}</legend>
      <label>Street <input class="street" formControlName="street" /></label>
      <label>Postcode <input class="postcode" formControlName="postcode" /></label>
      @if (plan.hasResults !== false) {
        <rb-results for="street" />
        <rb-results for="postcode" />
      }
    </fieldset>
  `,
})
class Address extends Accessor {
  readonly legend = input('Address');
  readonly plan = inject(PLAN);
  readonly group = addressGroup();
  constructor() {
    super();
    this.plan.inner?.(this.group);
    linkSubForm(this.group);
  }
}

@Component({
  selector: 'test-person',
  imports: [Address, ReactiveFormsModule, RulebookModule],
  providers: [accessor(() => Person)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<div [formGroup]="group"><test-address formControlName="home" /><rb-results for="home" /></div>',
})
class Person extends Accessor {
  readonly group = fb.group({ home: fb.control(home()) });
  constructor() {
    super();
    linkSubForm(this.group);
  }
}

@Component({
  imports: [Address, ReactiveFormsModule, RulebookModule],
  template: `
    <form [formGroup]="form">
      @if (hasSummary()) {
        <rb-summary [for]="validation" />
      }
      <input id="name" formControlName="name" />
      @if (isDrawn()) {
        <test-address formControlName="address" />
      }
      <rb-results for="address" />
      <button [disabled]="form.invalid">Save</button>
    </form>
  `,
})
class Order {
  readonly hasSummary = signal(true);
  readonly isDrawn = signal(true);
  readonly form = fb.group({ name: 'Ada', address: new FormControl<object | null>(home()) });
  readonly reveal = jasmine.createSpy().and.callFake(this.isDrawn.set.bind(null, true));
  readonly validation = bindRules(this.form, inject(PLAN).outer ?? [], { reveal: this.reveal });
}

const REQUIRED = 'This field is required.';
const send = () => 'sent';
const postcodeRules = rules({ postcode: required() });
const outer = rules({ address: postcodeRules });

const ownRequired: Record<string, Plan['inner']> = {
  "Angular's validators": ({ controls }) => {
    controls.postcode.addValidators(nativeRequired);
  },
  withRules: (group) => {
    group.setControl('postcode', new FormControl('', { ...withRules(required()), nonNullable: true }));
  },
  'a binding': (group) => bindRules(group, postcodeRules),
};
const inner = ownRequired['a binding'];

async function open<T>(component: new () => T, plan: Plan) {
  TestBed.configureTestingModule({ providers: [{ provide: PLAN, useValue: plan }] });
  const page = await render(component);
  await frames();
  const group = () => page.fixture.debugElement.query(By.directive(Address)).injector.get(Address).group;
  return { ...page, group, isFocused: (selector: string) => document.activeElement === page.find(selector) };
}

describeInBothModes('linkSubForm', () => {
  const plans = [
    ...Object.entries(ownRequired).map(([name, inner]): [string, Plan] => [`${name} inside`, { inner }]),
    ['the outer rules', { outer }],
    ['the same rule on both sides', { inner, outer }],
  ] as [string, Plan][];

  for (const [name, plan] of plans) {
    describe(`with ${name}`, () => {
      it('blocks a submit, and blames, names and focuses the inner field', async () => {
        const { host, find, lines, summary, messages, isFocused, type } = await open(Order, plan);
        expect(find('button').disabled).toBeTrue();
        expect(await messages('postcode')).toEqual([]);
        expect(await host.validation.submit(send)).toEqual({ status: 'invalid' });
        expect(await lines()).toEqual([`Postcode: ${REQUIRED}`]);
        expect([await messages('postcode'), await messages('address')]).toEqual([[REQUIRED], []]);
        expect([find('.street').ariaInvalid, find('.postcode').ariaInvalid]).toEqual([null, 'true']);
        await (await summary()).clickMessage(/Postcode/);
        expect(isFocused('.postcode')).toBeTrue();

        await type('.postcode', 'N1');
        expect([host.form.valid, await lines()]).toEqual([true, []]);
        expect((await host.validation.submit(send)).status).toBe('submitted');
      });

      it('focuses the inner field after a step check', async () => {
        const { host, isFocused, messages } = await open(Order, plan);
        expect(await host.validation.check('name')).toBeTrue();
        expect(await messages('postcode')).toEqual([]);
        expect(await host.validation.check('address')).toBeFalse();
        expect(isFocused('.postcode')).toBeTrue();
        expect(await messages('postcode')).toEqual([REQUIRED]);
      });

      it('is checked through a lock, and is skipped when its own control is disabled', async () => {
        const { host, isFocused, stable } = await open(Order, plan);
        host.hasSummary.set(false);
        await stable();
        host.form.disable();
        expect(await host.validation.submit(send)).toEqual({ status: 'invalid' });
        host.form.enable();
        await until(() => isFocused('.postcode'));
        expect(host.form.invalid).toBeTrue();
        host.form.controls.address.disable();
        expect((await host.validation.submit(send)).status).toBe('submitted');
        host.form.disable();
        expect((await host.validation.submit(send)).status).toBe('submitted');
      });

      it('checks a value that is written from outside at once', async () => {
        const { host } = await open(Order, plan);
        host.form.patchValue({ address: { street: '', postcode: 'N1' } }, { emitEvent: false });
        expect(host.form.valid).toBeTrue();
        expect((await host.validation.submit(send)).status).toBe('submitted');
        host.form.patchValue({ address: home() });
        expect(host.form.valid).toBeFalse();
      });

      for (const emitEvent of [true, false]) {
        it(`is reset with the outer form, ${emitEvent ? 'with' : 'without'} events`, async () => {
          const { host, type, messages, group, find } = await open(Order, plan);
          await type('.street', 'Low Street');
          await host.validation.submit(send);
          host.form.reset(undefined, { emitEvent });
          await frames();
          expect([find('.street').value, group().touched, group().dirty]).toEqual(['', false, false]);
          expect([host.form.pristine, host.form.value.address]).toEqual([true, null]);
          expect(await messages('postcode')).toEqual([]);
        });
      }
    });
  }

  it('does not show an error in the next input while the user moves inside it', async () => {
    const { find, messages, host } = await open(Order, { inner });
    const leave = (selector: string, relatedTarget: Element) => {
      for (const type of ['blur', 'focusout'])
        find(selector).dispatchEvent(new FocusEvent(type, { relatedTarget, bubbles: type === 'focusout' }));
      relatedTarget.dispatchEvent(new FocusEvent('focus'));
    };
    leave('.street', find('.postcode'));
    expect([host.form.touched, await messages('postcode')]).toEqual([true, []]);
    leave('.street', find('#name'));
    expect(await messages('postcode')).toEqual([REQUIRED]);
  });

  it('follows markAllAsTouched, markAsUntouched and a native submit', async () => {
    const { host, messages, submit, group } = await open(Order, { inner });
    host.form.markAllAsTouched();
    expect(await messages('postcode')).toEqual([REQUIRED]);
    host.form.markAsUntouched();
    expect(await messages('postcode')).toEqual([]);
    await submit();
    expect([group().touched, await messages('postcode')]).toEqual([true, [REQUIRED]]);
  });

  it('tells of a change of validity inside, with no change of value', async () => {
    const isNeeded = signal(false);
    const rule = rules({ postcode: check('needed', () => !isNeeded()) });
    const { host } = await open(Order, { inner: (group) => bindRules(group, rule) });
    const [statuses, onValue] = [statusesOf(host.form), jasmine.createSpy()];
    host.form.valueChanges.subscribe(onValue);
    isNeeded.set(true);
    await until(() => host.form.invalid);
    expect([statuses.at(-1), errorKeys(host.form.controls.address)]).toEqual(['INVALID', ['subForm']]);
    expect(onValue).not.toHaveBeenCalled();
  });

  for (const answer of [null, { taken: true }]) {
    it(`is pending until an inner validator, begun with no event, answers ${JSON.stringify(answer)}`, async () => {
      let resolve!: (errors: ValidationErrors | null) => void;
      const answered = new Promise<ValidationErrors | null>((done) => (resolve = done));
      const { host, fixture } = await open(Order, {
        inner: ({ controls }) => {
          controls.postcode.addAsyncValidators(() => answered);
        },
      });
      expect(host.validation.pending()).toBeTrue();
      const result = host.validation.submit(send);
      await frames();
      fixture.changeDetectorRef.detach();
      resolve(answer);
      expect((await result).status).toBe(answer ? 'invalid' : 'submitted');
      expect(host.form.status).toBe(answer ? 'INVALID' : 'VALID');
    });
  }

  const asking: Record<string, (rule: RuleLike) => Plan> = {
    'an inner binding': (rule) => ({ inner: (group) => bindRules(group, rules({ street: rule })) }),
    'an inner adapter': (rule) => ({
      inner: (group) => {
        group.setControl('street', new FormControl('', { ...withRules(rule), nonNullable: true }));
      },
    }),
    'the outer rules': (rule) => ({ outer: rules({ address: rules({ street: rule }) }) }),
  };
  for (const [name, planOf] of Object.entries(asking)) {
    for (const way of ['submit', 'retry', 'button', 'outer button']) {
      it(`asks again what ${name} could not check, by ${way}`, async () => {
        spyOn(console, 'warn');
        const ask = jasmine.createSpy().and.rejectWith(new Error('Down.'));
        const plan = { ...planOf(checkAsync('known', ask, { debounceMs: 0 })), hasResults: way !== 'outer button' };
        const { host, results } = await open(Order, plan);
        expect(await host.validation.submit(send)).toEqual({ status: 'invalid' });
        ask.calls.reset();
        ask.and.resolveTo(true);
        if (way === 'submit') expect((await host.validation.submit(send)).status).toBe('submitted');
        else if (way === 'retry') host.validation.retry();
        else await (await results(way === 'button' ? 'street' : 'address')).retry();
        await until(() => host.form.valid);
        expect(ask).toHaveBeenCalledTimes(1);
      });
    }
  }

  it("puts a server's error on the inner field, until that is edited", async () => {
    const { host, messages, type, isFocused, stable } = await open(Order, {});
    host.hasSummary.set(false);
    await stable();
    const refusal = { status: 422, error: { errors: { 'Address.PostCode': ['Unknown.'] } } };
    expect(await host.validation.submit(jasmine.createSpy().and.rejectWith(refusal))).toEqual({ status: 'rejected' });
    expect(isFocused('.postcode')).toBeTrue();
    expect([await messages('postcode'), await messages('address')]).toEqual([['Unknown.'], []]);
    await type('.street', 'Low Street');
    expect([await messages('postcode'), host.form.valid]).toEqual([['Unknown.'], false]);
    await type('.postcode', 'N1');
    expect([await messages('postcode'), host.form.valid]).toEqual([[], true]);
  });

  const endings: Record<string, (host: Order) => void> = {
    'the application clears it': ({ validation }) => {
      validation.setServerErrors(null);
    },
    'the form is reset to the same value': ({ form }) => {
      form.reset(form.value);
    },
    'that field is written from outside': ({ form }) => {
      form.patchValue({ address: { street: 'Low Street', postcode: 'N1' } });
    },
  };
  for (const [name, end] of Object.entries(endings)) {
    for (const isDrawn of [true, false]) {
      it(`drops a server's error on a field that is ${isDrawn ? 'drawn' : 'gone'}, when ${name}`, async () => {
        const { host, type, stable } = await open(Order, {});
        host.validation.setServerErrors({ errors: { 'address.postcode': ['Unknown.'] } });
        await type('.street', 'Low Street');
        host.isDrawn.set(isDrawn);
        await stable();
        expect(host.form.valid).toBeFalse();
        end(host);
        await stable();
        expect([host.form.valid, host.validation.errors()]).toEqual([true, []]);
      });
    }
  }

  it("drops a server's error on the whole value at any edit inside", async () => {
    const { host, type } = await open(Order, {});
    host.validation.setServerErrors({ errors: { address: ['Unknown.'] } });
    expect(host.form.valid).toBeFalse();
    await type('.street', 'Low Street');
    expect(host.form.valid).toBeTrue();
  });

  it('hands down warnings, and failures that outlast an edit', async () => {
    const street = minLength(20, { severity: Severity.Warning, message: 'Short.' });
    const postcode = check('never', () => false, { message: 'No.' });
    const { host, messages, type, group } = await open(Order, {
      outer: rules({ address: rules({ street, postcode }) }),
    });
    host.form.markAllAsTouched();
    await type('.postcode', 'N1');
    expect([await messages('street'), await messages('postcode')]).toEqual([['Short.'], ['No.']]);
    expect([errorKeys(group().controls.street), errorKeys(group().controls.postcode)]).toEqual([[], ['never']]);
  });

  it('shows outside what no inner field can: failures of the whole, and of parts with no control', async () => {
    const { host, lines, messages } = await open(Order, {
      inner: (group) => {
        group.addValidators(() => ({ whole: 'Inside.' }));
      },
      outer: rules({ address: [check('far', () => false, { message: 'Outside.' }), rules({ country: required() })] }),
    });
    await host.validation.submit(send);
    expect(await messages('address')).toEqual(['Outside.', 'Inside.', REQUIRED]);
    expect(await lines()).toEqual(['Address: Outside.', 'Address: Inside.', `Address country: ${REQUIRED}`]);
  });

  it('shows outside, under their labels, the messages that have no place inside', async () => {
    const { host, lines, messages, type } = await open(Order, { inner, hasResults: false });
    expect(await messages('address')).toEqual([]);
    await host.validation.submit(send);
    expect(await messages('address')).toEqual([`Postcode: ${REQUIRED}`]);
    expect(await lines()).toEqual([`Postcode: ${REQUIRED}`]);
    await type('.postcode', 'N1');
    expect(await messages('address')).toEqual([]);
  });

  it('leaves nothing on the control when the accessor is destroyed, and joins again', async () => {
    const { host, lines, stable } = await open(Order, { inner });
    await host.validation.submit(send);
    host.isDrawn.set(false);
    await until(() => host.form.valid);
    expect(await lines()).toEqual([]);
    host.form.reset({ address: home() });
    host.isDrawn.set(true);
    await stable();
    expect(host.form.invalid).toBeTrue();
  });

  it('does not leave the control pending when the accessor is destroyed', async () => {
    const { host } = await open(Order, {
      inner: ({ controls }) => {
        controls.postcode.addAsyncValidators(() => new Promise(() => undefined));
      },
    });
    const result = host.validation.submit(send);
    host.isDrawn.set(false);
    expect((await result).status).toBe('submitted');
  });

  it('is revealed and focused when the outer rules fail while it is not drawn', async () => {
    const { host, summary, root, stable } = await open(Order, { outer });
    host.isDrawn.set(false);
    await stable();
    await host.validation.submit(send);
    await (await summary()).clickMessage(/Postcode/);
    await until(() => document.activeElement === root.querySelector('.postcode'));
    expect(host.reveal).toHaveBeenCalledOnceWith(['address']);
  });

  it('has a hidden inner field revealed by its whole path', async () => {
    const { host, find, isFocused } = await open(Order, { inner });
    find('test-address').hidden = true;
    host.reveal.and.callFake(() => (find('test-address').hidden = false));
    await host.validation.check('address');
    await until(() => isFocused('.postcode'));
    expect(host.reveal).toHaveBeenCalledOnceWith(['address', 'postcode']);
  });

  it('follows a control that is replaced, or whose validators are', async () => {
    const { host } = await open(Order, { inner });
    const [old, fresh] = [host.form.controls.address, new FormControl<object | null>(home())];
    host.form.setControl('address', fresh);
    await until(() => old.valid && fresh.invalid);
    fresh.clearValidators();
    fresh.updateValueAndValidity();
    expect(errorKeys(fresh)).toEqual(['subForm']);
  });

  it('works in the rows of a list, as they move and go', async () => {
    @Component({
      imports: [Address, ReactiveFormsModule, RulebookModule],
      template: `
        <rb-summary [for]="validation" />
        <form [formGroup]="form">
          <div formArrayName="stops">
            @for (stop of stops.controls; track stop) {
              <test-address [formControlName]="$index" [legend]="'Stop ' + ($index + 1)" />
            }
          </div>
        </form>
      `,
    })
    class Route {
      readonly stops = fb.array([{ street: 'A', postcode: 'N1' }, home(), home()].map((stop) => fb.control(stop)));
      readonly form = fb.group({ stops: this.stops });
      readonly validation = bindRules(this.form, rules({ stops: each(postcodeRules) }));
    }
    const { host, lines, fixture } = await open(Route, {});
    await host.validation.submit(send);
    expect(await lines()).toEqual([2, 3].map((stop) => `Stop ${stop}, Postcode: ${REQUIRED}`));
    host.stops.removeAt(0);
    fixture.changeDetectorRef.markForCheck();
    expect(await lines()).toEqual([1, 2].map((stop) => `Stop ${stop}, Postcode: ${REQUIRED}`));
    host.stops.clear();
    fixture.changeDetectorRef.markForCheck();
    expect([await lines(), host.form.valid]).toEqual([[], true]);
  });

  describe('inside another sub-form', () => {
    @Component({
      imports: [Person, ReactiveFormsModule, RulebookModule],
      template: `
        <rb-summary [for]="validation" />
        <form [formGroup]="form"><test-person formControlName="buyer" /><rb-results for="buyer" /></form>
      `,
    })
    class Nested {
      readonly form = fb.group({ buyer: new FormControl({ home: home() }) });
      readonly validation = bindRules(this.form, inject(PLAN).outer ?? []);
    }

    for (const [name, plan] of Object.entries({
      inner: { inner },
      outer: { outer: rules({ buyer: rules({ home: postcodeRules }) }) },
    })) {
      it(`carries the ${name} rules through both, a lock and a reset`, async () => {
        const { host, lines, messages, type, find } = await open(Nested, plan);
        host.form.disable();
        expect(await host.validation.submit(send)).toEqual({ status: 'invalid' });
        host.form.enable();
        expect(await lines()).toEqual([`Postcode: ${REQUIRED}`]);
        expect([await messages('postcode'), await messages('home'), await messages('buyer')]).toEqual([
          [REQUIRED],
          [],
          [],
        ]);
        await type('.postcode', 'N1');
        expect((await host.validation.submit(send)).status).toBe('submitted');
        host.form.reset();
        await frames();
        expect([find('.postcode').value, await messages('postcode')]).toEqual(['', []]);
      });
    }
  });

  it('works under ngModel', async () => {
    @Component({
      imports: [Address, FormsModule, RulebookModule],
      template: `
        <form #v="rbRules" [rbRules]="rules" (ngSubmit)="v.submit(save)">
          <rb-summary [for]="v" />
          <test-address name="address" [(ngModel)]="address" />
        </form>
      `,
    })
    class Modelled {
      address = home();
      readonly rules = rules({ address: rules({ street: minLength(20, { message: 'Short.' }) }) });
      readonly save = jasmine.createSpy();
    }
    const { host, submit, lines, type } = await open(Modelled, { inner });
    await submit();
    expect(await lines()).toEqual(['Street: Short.', `Postcode: ${REQUIRED}`]);
    await type('.street', 'The Very Long High Street');
    await type('.postcode', 'N1');
    await submit();
    await until(() => host.save.calls.any());
    expect(host.save).toHaveBeenCalledOnceWith({ address: { street: 'The Very Long High Street', postcode: 'N1' } });
  });

  it('hands down the async failure of an adapter on a form with no binding, and asks once', async () => {
    const ask = jasmine.createSpy().and.resolveTo(false);
    @Component({ imports: [Address, ReactiveFormsModule], template: '<test-address [formControl]="address" />' })
    class Alone {
      readonly address = new FormControl(
        home(),
        withRules(rules({ street: checkAsync('known', ask, { debounceMs: 0 }) })),
      );
    }
    const { host, group } = await open(Alone, {});
    await until(() => group().invalid);
    await frames();
    expect([errorKeys(group().controls.street), errorKeys(host.address)]).toEqual([['known'], ['known']]);
    expect(ask).toHaveBeenCalledTimes(1);
  });

  it("has Material show the outer rules' failure on a single inner control", async () => {
    @Component({
      selector: 'test-text',
      imports: [MatInputModule, ReactiveFormsModule, RulebookModule],
      providers: [accessor(() => Text)],
      changeDetection: ChangeDetectionStrategy.OnPush,
      template: `
        <mat-form-field>
          <mat-label>Name</mat-label>
          <input matInput [formControl]="group" />
          <mat-error><rb-results [for]="group" /></mat-error>
        </mat-form-field>
      `,
    })
    class Text extends Accessor {
      readonly group = fb.control('');
      constructor() {
        super();
        linkSubForm(this.group);
      }
    }
    @Component({
      imports: [Text, ReactiveFormsModule, RulebookModule],
      template: '<rb-summary [for]="validation" /><test-text [formControl]="form.controls.name" />',
    })
    class Wrapped {
      readonly form = fb.group({ name: '' });
      readonly validation = bindRules(this.form, rules({ name: required() }));
    }
    const { host, lines, text } = await open(Wrapped, {});
    await host.validation.submit(send);
    expect(await lines()).toEqual([`Name: ${REQUIRED}`]);
    expect(text('mat-error')).toBe(REQUIRED);
  });
});

describe('a misused linkSubForm', () => {
  it('wants a form and an injection context', () => {
    expect(() => {
      linkSubForm(new FormGroup({}));
    }).toThrowError(/injection context/);
    expect(() => {
      TestBed.runInInjectionContext(linkSubForm.bind(null, {} as never));
    }).toThrowError(/accessor's own form/);
  });

  it('says once that the accessor has no control', async () => {
    const warn = spyOn(console, 'warn');
    const { type } = await open(Address, {});
    await type('.street', 'High Street');
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('linkSubForm found no control'));
  });
});
