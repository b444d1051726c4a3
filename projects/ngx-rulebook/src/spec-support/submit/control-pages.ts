import { type AfterViewInit, Component, ViewChild, effect } from '@angular/core';
import { type AbstractControl, FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { RuleForm, RulebookModule, bindRules } from 'ngx-rulebook';
import { type Account, AccountPage, type Name, type Setup } from './account-page';

function noteValidatorOf({ isGoodNote }: Setup) {
  return isGoodNote ? [({ value }: AbstractControl<string>) => (isGoodNote(value) ? null : { note: 'Bad note.' })] : [];
}

@Component({
  imports: [ReactiveFormsModule, RulebookModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="onPress()">
      @if (!setup.hasNoSummary) {
        <rb-summary [for]="validation" />
      }
      <input id="email" formControlName="email" /><rb-results for="email" />
      <div [hidden]="isVatHidden()"><input id="vat" formControlName="vat" /><rb-results for="vat" /></div>
      <input id="note" formControlName="note" /><rb-results for="note" />
      <button id="button" type="button" (click)="onPress()">Go</button>
    </form>
  `,
})
export class ReactiveAccount extends AccountPage {
  readonly form = new FormGroup({
    email: new FormControl(this.first.email, { nonNullable: true }),
    vat: new FormControl({ value: this.first.vat, disabled: !!this.setup.isVatOff }, { nonNullable: true }),
    note: new FormControl(this.first.note, {
      nonNullable: true,
      validators: noteValidatorOf(this.setup),
      updateOn: this.setup.holdsNote ? 'blur' : 'change',
    }),
  });
  readonly validation = bindRules(this.form, this.rules, this.setup.options);

  constructor() {
    super();
    const { form, setup } = this;
    const locked = setup.lock === 'form' ? [form] : Object.values(form.controls).filter(({ enabled }) => enabled);
    form.valueChanges.subscribe(() => {
      this.onValue();
    });
    if (!setup.lock) return;
    effect(() => {
      const method = this.validation.submitting() ? 'disable' : 'enable';
      for (const control of locked) control[method]();
    });
  }

  write(name: Name, text: string) {
    this.form.controls[name].setValue(text);
  }

  reset(value: Account) {
    this.form.reset(value);
  }

  stateOf(name: Name) {
    return this.form.controls[name];
  }
}

@Component({
  imports: [FormsModule, RuleForm, RulebookModule],
  template: `
    <form #v="rbRules" [rbRules]="rules" [rbOptions]="options" (ngSubmit)="onPress()">
      @if (!setup.hasNoSummary) {
        <rb-summary [for]="v" />
      }
      @let isLocked = !!setup.lock && v.submitting();
      <input id="email" name="email" [ngModel]="first.email" [disabled]="isLocked" /><rb-results for="email" />
      <div [hidden]="isVatHidden()">
        <input id="vat" name="vat" [ngModel]="first.vat" [disabled]="isLocked || !!setup.isVatOff" />
        <rb-results for="vat" />
      </div>
      <input
        id="note"
        name="note"
        [ngModel]="first.note"
        [ngModelOptions]="{ updateOn: setup.holdsNote ? 'blur' : 'change' }"
        [disabled]="isLocked"
      />
      <rb-results for="note" />
      <button id="button" type="button" (click)="onPress()">Go</button>
    </form>
  `,
})
export class TemplateAccount extends AccountPage implements AfterViewInit {
  // The specs of the installed package are compiled as they run, and that compiler does not see a `viewChild()`.
  @ViewChild(RuleForm, { static: true }) readonly validation!: RuleForm;
  protected readonly options = { ...this.setup.options };

  /** The inputs join their form in a microtask. */
  ngAfterViewInit() {
    void Promise.resolve().then(() => {
      for (const validator of noteValidatorOf(this.setup)) this.stateOf('note').addValidators(validator);
      this.stateOf('note').updateValueAndValidity();
      this.validation.form.valueChanges.subscribe(() => {
        this.onValue();
      });
    });
  }

  write(name: Name, text: string) {
    this.stateOf(name).setValue(text);
  }

  reset(value: Account) {
    this.validation.form.reset(value);
  }

  stateOf(name: Name) {
    return this.validation.form.get(name) as AbstractControl;
  }
}
