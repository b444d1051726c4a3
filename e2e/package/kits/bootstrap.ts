import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NgbInputDatepicker, NgbRating, NgbTimepicker, NgbTypeahead } from '@ng-bootstrap/ng-bootstrap';
import { NgSelectComponent } from '@ng-select/ng-select';
import { NgxMaskDirective, provideNgxMask } from 'ngx-mask';
import { RulebookModule, provideRulebook } from 'ngx-rulebook';
import { of } from 'rxjs';
import { RequiredForm } from './required-form';

@Component({
  selector: 'app-kit',
  imports: [
    ReactiveFormsModule,
    RulebookModule,
    NgbInputDatepicker,
    NgbRating,
    NgbTimepicker,
    NgbTypeahead,
    NgSelectComponent,
    NgxMaskDirective,
  ],
  providers: [provideNgxMask(), provideRulebook({ invalidClass: 'is-invalid', resultsClass: 'invalid-feedback' })],
  templateUrl: './bootstrap.html',
})
export class BootstrapForm extends RequiredForm {
  protected readonly search = () => of([]);

  constructor() {
    super('text select number nativeDate radios date typeahead time rating mask ngSelect ngMultiple');
  }
}
