import { Directive, inject } from '@angular/core';
import { NgControl } from '@angular/forms';
import type { Field } from './field';
import { FieldInput } from './field-input';
import { fieldOf } from './field-of';
import { blockUnreadableText } from './unreadable-text';

/**
 * Gives every input of a form `aria-invalid`, `aria-required` and `aria-describedby`, and lets a failed submit and the
 * summary find it. It needs no markup: importing it is enough.
 */
@Directive({ selector: '[formControlName], [formControl], [ngModel]' })
export class RuleInput extends FieldInput {
  private readonly ngControl = inject(NgControl, { self: true, optional: true });

  constructor() {
    super();
    blockUnreadableText(this.host, () => this.ngControl?.control);
  }

  protected findField(): Field | undefined {
    return fieldOf(this.ngControl?.control);
  }
}
