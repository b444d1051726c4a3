import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, signal, viewChild } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MAT_FORM_FIELD_DEFAULT_OPTIONS } from '@angular/material/form-field';
import { MatInputModule } from '@angular/material/input';
import { MatRadioModule } from '@angular/material/radio';
import { MatStepper, MatStepperModule } from '@angular/material/stepper';
import { RulebookModule, bindRules } from 'ngx-rulebook';
import { boxSizes, subscriptionRules } from '../../rules/subscription';
import { Translate } from '../language/translate';
import { SubmitNotice } from '../shared/submit-notice';
import { AddressInput } from './address-input';

/** The form's groups, in the order of their steps. */
const STEPS = ['contact', 'delivery', 'box'] as const;

@Component({
  selector: 'app-wizard-page',
  imports: [
    AddressInput,
    MatButton,
    MatCheckbox,
    MatInputModule,
    MatRadioModule,
    MatStepperModule,
    ReactiveFormsModule,
    RulebookModule,
    SubmitNotice,
    Translate,
  ],
  providers: [
    { provide: MAT_FORM_FIELD_DEFAULT_OPTIONS, useValue: { appearance: 'outline', subscriptSizing: 'dynamic' } },
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './wizard-page.html',
  styleUrl: './wizard-page.scss',
})
export class WizardPage {
  private readonly http = inject(HttpClient);
  private readonly fb = inject(NonNullableFormBuilder);
  private readonly stepper = viewChild.required(MatStepper);

  protected readonly form = this.fb.group({
    contact: this.fb.group({ name: '', email: '' }),
    delivery: this.fb.group({ address: { street: '', postcode: '', city: '' } }),
    box: this.fb.group({ size: '', terms: false }),
  });
  protected readonly validation = bindRules(this.form, subscriptionRules, {
    reveal: ([group]) => {
      this.open(STEPS.findIndex((step) => step === group));
    },
  });
  protected readonly boxSizes = boxSizes;
  protected readonly number = signal<number | undefined>(undefined);

  protected async leave(step: (typeof STEPS)[number]): Promise<void> {
    if (await this.validation.check(step)) this.open(STEPS.indexOf(step) + 1);
  }

  protected async save(): Promise<boolean> {
    const outcome = await this.validation.submit((subscription) =>
      this.http.post<{ number: number }>('/api/subscriptions', subscription),
    );
    if (outcome.status === 'submitted') this.number.set(outcome.value.number);
    return outcome.status === 'submitted';
  }

  private open(index: number): void {
    this.stepper().selectedIndex = index;
  }
}
