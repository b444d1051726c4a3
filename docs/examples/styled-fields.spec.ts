import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { RulebookModule, withRules } from 'ngx-rulebook';
import { required } from 'ngx-rulebook/core';
import { render } from '../../projects/ngx-rulebook/src/spec-support/page';

@Component({ imports: [ReactiveFormsModule, MatInputModule, RulebookModule], templateUrl: './styled-fields.html' })
class StyledFields {
  readonly name = new FormControl('', withRules([required()]));
}

describe('the styling examples', () => {
  it("draw Material's asterisk and error, and a template of their own", async () => {
    const page = await render(StyledFields);
    await page.blur('input');
    expect(page.root.querySelector('.mat-mdc-form-field-required-marker')).not.toBeNull();
    expect([page.text('mat-error'), page.text('.own')]).toEqual([
      'This field is required.',
      'Error: This field is required.',
    ]);
  });
});
