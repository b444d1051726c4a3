import { Component, Directive, ElementRef, forwardRef, inject, signal } from '@angular/core';
import { type ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';
import { FormField, debounce, form } from '@angular/forms/signals';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { draw } from '../src/spec-support/submit/stage';
import { flush, useFakeClock } from '../src/spec-support/user/clock';

/** Shows a number with two decimals. */
@Directive({
  selector: '[testMoney]',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => Money), multi: true }],
  host: { '(input)': 'onChange(+input.value)' },
})
class Money implements ControlValueAccessor {
  readonly input = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  onChange: (value: number) => void = () => undefined;
  writeValue(value: number) {
    this.input.value = value.toFixed(2);
  }
  registerOnChange(onChange: (value: number) => void) {
    this.onChange = onChange;
  }
  registerOnTouched() {
    this.input.title = 'Money';
  }
}

@Component({
  imports: [FormField, Money],
  template:
    '<input id="now" testMoney [formField]="form.now" /><input id="later" testMoney [formField]="form.later" />',
})
class Prices {
  readonly form = form(signal({ now: 1, later: 1 }), (path) => {
    applyRules(path, []);
    debounce(path.later, 60_000);
  });
  readonly validation = validationOf(this.form);
}

describe('an autosave on a signal form', () => {
  useFakeClock();

  for (const input of ['#now', '#later']) {
    it(`has no accessor rewrite the text under the caret in ${input}`, async () => {
      const page = await draw(Prices);
      await page.type(input, '12');
      const text = page.find(input).value;
      const { status } = await page.host.validation.submit(() => undefined, { quiet: true, markPristine: true });
      await flush();
      expect([status, page.find(input).value]).toEqual(['submitted', text]);
    });
  }
});
