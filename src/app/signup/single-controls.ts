import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { RulebookModule, toValidator, withRules } from 'ngx-rulebook';
import { minLength } from 'ngx-rulebook/core';
import { newAddressRules } from '../../rules/signup';
import { Translate } from '../language/translate';

/** Rules on a control of its own, with no binding. */
@Component({
  selector: 'app-single-controls',
  imports: [ReactiveFormsModule, RulebookModule, Translate],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card' },
  template: `
    <h2>{{ 'One control at a time' | t }}</h2>
    <div class="field">
      <label for="address">{{ 'Is this address free?' | t }}</label>
      <input id="address" type="email" [formControl]="address" />
      <rb-results [for]="address" />
    </div>
    <div class="field">
      <label for="team">{{ 'Team name' | t }}</label>
      <input id="team" [formControl]="team" />
      <rb-results [for]="team" />
    </div>
  `,
})
export class SingleControls {
  protected readonly address = new FormControl('', withRules(newAddressRules));
  protected readonly team = new FormControl('', [Validators.pattern(/^[\w ]*$/), toValidator(minLength(3))]);
}
