// The packages are partly compiled, and outside an application's build the compiler finishes them as they load.
import '@angular/compiler';
import {
  ChangeDetectionStrategy,
  Component,
  Injector,
  type Type,
  createComponent,
  provideZonelessChangeDetection,
} from '@angular/core';
import {
  type ControlValueAccessor,
  FormArray,
  FormControl,
  FormGroup,
  NG_VALUE_ACCESSOR,
  ReactiveFormsModule,
} from '@angular/forms';
import { createApplication } from '@angular/platform-browser';
import { RuleResults, bindRules, linkSubForm } from 'ngx-rulebook';
import { each, required, rules } from 'ngx-rulebook/core';
import { type Comparison, type Runner, assertAgree, raceAsync } from '../support/race';
import { isRequired } from './forms';

const ROWS = 200;

interface Address {
  street: string;
  postcode: string;
}

type AddressesForm = FormGroup<{ addresses: FormArray<FormControl<Address>> }>;

const ADDRESS: Address = { street: 'High Street 1', postcode: '1234' };

/** The outer rules check the postcode, and the inner form's own validator checks the street. */
const addressRules = rules<{ addresses: Address[] }>({ addresses: each(rules<Address>({ postcode: required() })) });

class AddressInput implements ControlValueAccessor {
  readonly group = new FormGroup({
    street: new FormControl('', { nonNullable: true, validators: isRequired }),
    postcode: new FormControl('', { nonNullable: true }),
  });
  onTouched: () => void = () => undefined;

  constructor() {
    linkSubForm(this.group);
  }

  writeValue(address: Address): void {
    this.group.setValue(address, { emitEvent: false });
  }

  registerOnChange(onChange: (address: Address) => void): void {
    this.group.valueChanges.subscribe(() => {
      onChange(this.group.getRawValue());
    });
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }
}

Component({
  selector: 'app-address',
  template: `
    <fieldset [formGroup]="group" (focusout)="onTouched()">
      <input formControlName="street" /><rb-results for="street" />
      <input formControlName="postcode" /><rb-results for="postcode" />
    </fieldset>`,
  imports: [ReactiveFormsModule, RuleResults],
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: AddressInput, multi: true }],
  changeDetection: ChangeDetectionStrategy.OnPush,
})(AddressInput);

function pageOf(form: AddressesForm): Type<unknown> {
  return Component({
    template: `
      <form [formGroup]="form">
        @for (row of form.controls.addresses.controls; track row) { <app-address [formControl]="row" /> }
      </form>`,
    imports: [AddressInput, ReactiveFormsModule],
    changeDetection: ChangeDetectionStrategy.OnPush,
  })(
    class {
      readonly form = form;
    },
  );
}

/** Draws a form in an application of its own, and gives a submit of it, untouched, with its redrawing. */
async function draw(length: number): Promise<Runner> {
  const name = `${length} sub-forms`;
  const application = await createApplication({ providers: [provideZonelessChangeDetection()] });
  const { injector } = application;
  const rows = Array.from({ length }, () => new FormControl(ADDRESS, { nonNullable: true }));
  const form = new FormGroup({ addresses: new FormArray(rows) });
  const validation = bindRules(form, addressRules, { injector: injector.get(Injector) });
  const hostElement = document.body.appendChild(document.createElement('div'));
  application.attachView(createComponent(pageOf(form), { environmentInjector: injector, hostElement }).hostView);
  await application.whenStable();

  const run = async (): Promise<string> => {
    const { status } = await validation.submit(() => undefined);
    application.tick();
    return status;
  };
  const reset = (): void => {
    form.reset();
    application.tick();
  };
  const assertTouched = (count: number): void => {
    assertAgree(name, [`${hostElement.querySelectorAll('input.ng-touched').length} touched`], [`${count} touched`]);
  };

  for (const field of ['street', 'postcode']) {
    rows[length - 1].setValue({ ...ADDRESS, [field]: '' });
    assertAgree(name, [await run(), hostElement.textContent.trim()], ['invalid', 'This field is required.']);
    // The submit has focused the field, and a later blur would touch it.
    hostElement.querySelector<HTMLElement>(':focus')?.blur();
    reset();
  }
  assertTouched(0);
  assertAgree(name, [await run(), hostElement.textContent.trim()], ['submitted', '']);
  assertTouched(2 * length);
  reset();
  assertTouched(0);
  return { name, run, reset };
}

async function compareSizes(): Promise<Comparison[]> {
  return [await raceAsync('Drawn sub-forms: a submit', [await draw(ROWS), await draw(ROWS / 10)])];
}

void compareSizes().then((comparisons) => {
  console.log(JSON.stringify(comparisons));
});
