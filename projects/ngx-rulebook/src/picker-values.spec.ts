import { Component, type EnvironmentProviders, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { provideLuxonDateAdapter } from '@angular/material-luxon-adapter';
import { MAT_DATE_LOCALE, provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { DateTime } from 'luxon';
import { bindRules } from 'ngx-rulebook';
import { fileType, maxLength, minDate, required, rules, validate } from 'ngx-rulebook/core';
import { listed } from './spec-support/forms';

const pickerRules = rules({
  picked: minDate('2026-06-15'),
  date: minDate('2026-06-15'),
  month: minDate('2026-06'),
  time: minDate('09:00', { unit: 'time' }),
  local: minDate('2026-06-15T09:00', { unit: 'time' }),
});

@Component({
  imports: [MatDatepickerModule, ReactiveFormsModule],
  template: `
    <form [formGroup]="form">
      <input formControlName="picked" [matDatepicker]="picker" />
      <mat-datepicker #picker />
      <input formControlName="date" type="date" />
      <input formControlName="month" type="month" />
      <input formControlName="time" type="time" step="1" />
      <input formControlName="local" type="datetime-local" />
    </form>
  `,
})
class Pickers {
  readonly form = new FormGroup({
    picked: new FormControl<Date | DateTime | null>(null),
    date: new FormControl(''),
    month: new FormControl(''),
    time: new FormControl(''),
    local: new FormControl(''),
  });
  readonly validation = bindRules(this.form, pickerRules);
}

function draw(adapter: Provider | EnvironmentProviders) {
  TestBed.configureTestingModule({ providers: [adapter, { provide: MAT_DATE_LOCALE, useValue: 'en-US' }] });
  const fixture = TestBed.createComponent(Pickers);
  fixture.detectChanges();
  const { form, validation } = fixture.componentInstance;
  /** Enters text, and gives what fails in the form and what would fail on a server. */
  const enter = (name: string, text: string): string[][] => {
    const input = (fixture.nativeElement as Element).querySelector(`[formControlName=${name}]`) as HTMLInputElement;
    input.value = text;
    input.dispatchEvent(new Event('input'));
    expect(form.get(name)?.value).toBeTruthy();
    const body: unknown = JSON.parse(JSON.stringify(form.getRawValue()));
    return [listed(validation.results()), listed(validate(pickerRules, body).errors)];
  };
  return { form, enter };
}

describe('a form and its server agree on the value of', () => {
  const adapters = { native: [provideNativeDateAdapter, Date], Luxon: [provideLuxonDateAdapter, DateTime] } as const;
  for (const [name, [provide, type]] of Object.entries(adapters)) {
    it(`Material's datepicker on its ${name} adapter`, () => {
      const { form, enter } = draw(provide());
      expect(enter('picked', '6/14/2026')).toEqual([['picked:minDate'], ['picked:minDate']]);
      expect(enter('picked', '6/15/2026')).toEqual([[], []]);
      expect(form.value.picked?.constructor).toBe(type);
    });
  }

  const inputs = {
    date: ['2026-06-14', '2026-06-15'],
    month: ['2026-05', '2026-06'],
    time: ['08:59:59', '09:00'],
    local: ['2026-06-15T08:59', '2026-06-15T09:00'],
  };
  for (const [name, [early, first]] of Object.entries(inputs)) {
    it(`a native ${name} input`, () => {
      const { form, enter } = draw(provideNativeDateAdapter());
      expect(enter(name, early)).toEqual([[`${name}:minDate`], [`${name}:minDate`]]);
      expect(form.get(name)?.getError('minDate')).toEqual(jasmine.objectContaining({ actual: early }));
      expect(enter(name, first)).toEqual([[], []]);
    });
  }
});

describe('a control', () => {
  it("that holds a file input's FileList is required, counted and checked", () => {
    const choose = (...names: string[]) => {
      const transfer = new DataTransfer();
      for (const name of names) transfer.items.add(new File(['a'], name));
      return transfer.files;
    };
    const form = new FormGroup({ files: new FormControl(choose()) });
    const validation = bindRules(form, rules({ files: [required(), maxLength(1), fileType('.pdf')] }));
    const failures = [choose(), choose('a.pdf'), choose('a.pdf', 'b.txt')].map((files) => {
      form.setValue({ files });
      return listed(validation.results());
    });
    expect(failures).toEqual([['files:required'], [], ['files:maxlength', 'files:fileType']]);
  });
});
