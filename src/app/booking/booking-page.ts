import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { type AbstractControl, FormControl, NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { ErrorStateMatcher } from '@angular/material/core';
import { MAT_FORM_FIELD_DEFAULT_OPTIONS } from '@angular/material/form-field';
import { MatInputModule } from '@angular/material/input';
import { RulebookModule, bindRules } from 'ngx-rulebook';
import { bookingRules, seatingPlanTypes } from '../../rules/booking';
import { Translate } from '../language/translate';
import { showWhen } from '../shared/show-when';
import { SubmitNotice } from '../shared/submit-notice';
import { BookingsApi } from './bookings-api';
import { FileValue } from './file-value';

/** Material decides for itself when `mat-error` shows, so it is given the application's `showWhen` too. */
class ShowWhenMatcher implements ErrorStateMatcher {
  isErrorState(control: AbstractControl | null, form: { submitted: boolean } | null): boolean {
    return !!control?.invalid && showWhen(control, !!form?.submitted);
  }
}

@Component({
  selector: 'app-booking-page',
  imports: [
    FileValue,
    MatButton,
    MatCheckbox,
    MatInputModule,
    ReactiveFormsModule,
    RulebookModule,
    SubmitNotice,
    Translate,
  ],
  providers: [
    { provide: ErrorStateMatcher, useValue: new ShowWhenMatcher() },
    { provide: MAT_FORM_FIELD_DEFAULT_OPTIONS, useValue: { appearance: 'outline', subscriptSizing: 'dynamic' } },
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './booking-page.html',
  styleUrl: './booking-page.scss',
})
export class BookingPage {
  private readonly api = inject(BookingsApi);

  protected readonly form = inject(NonNullableFormBuilder).group({
    name: '',
    day: '',
    guests: '2',
    callBack: false,
    phone: '',
    seatingPlan: new FormControl<File | null>(null),
  });
  protected readonly validation = bindRules(this.form, bookingRules);
  protected readonly seatingPlanTypes = seatingPlanTypes;
  protected readonly number = signal<number | undefined>(undefined);

  protected async save(): Promise<boolean> {
    const outcome = await this.validation.submit((booking) => this.api.book(booking));
    if (outcome.status === 'submitted') this.number.set(outcome.value.number);
    return outcome.status === 'submitted';
  }
}
