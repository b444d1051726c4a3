import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { RulebookModule, toValidator, withRules } from 'ngx-rulebook';
import { checkAsync, email, maxLength, pattern, required } from 'ngx-rulebook/core';
import { Accounts } from './signup-rules';

export function createControls(): Record<'code' | 'title', FormControl<string | null>> {
  // #region adapters
  const code = new FormControl('', withRules([required(), pattern('[A-Z]{3}', { message: 'Enter three capitals.' })]));
  const title = new FormControl('', [Validators.minLength(3), toValidator(maxLength(40, { unit: 'grapheme' }))]);
  // #endregion
  return { code, title };
}

// #region blur
@Component({
  selector: 'app-email-on-blur',
  imports: [ReactiveFormsModule, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label>Email <input #input [formControl]="address" (input)="typed.set(input.value)" /></label>
    <output>{{ typed().length }} characters</output>
    <rb-results [for]="address" />
  `,
})
export class EmailOnBlur {
  readonly typed = signal('');
  readonly address = new FormControl('', {
    ...withRules([
      required(),
      email(),
      checkAsync('emailFree', (value: string, { get }) => get(Accounts).isFree(value), { debounceMs: 0 }),
    ]),
    updateOn: 'blur',
  });
}
// #endregion
