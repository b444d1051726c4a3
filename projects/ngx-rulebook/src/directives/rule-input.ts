import { Directive, Injector, inject } from '@angular/core';
import { AbstractControl, ControlContainer, NgControl } from '@angular/forms';
import type { Field } from '../field/field';
import { FieldInput } from './field-input';
import { fieldOf, otherForms } from '../controls/field-of';
import { signalControlAt } from './signal-control';
import { blockUnreadableText } from './unreadable-text';

/**
 * Gives every input of a form `aria-invalid`, `aria-required` and `aria-describedby`, and lets a failed submit and the
 * summary find it. It needs no markup: importing it is enough.
 */
@Directive({ selector: '[formControlName], [formControl], [ngModel], [formField]' })
export class RuleInput extends FieldInput {
  private readonly ngControl = inject(NgControl, { self: true, optional: true });
  private readonly container = inject(ControlContainer, { optional: true });
  private readonly injector = inject(Injector);

  constructor() {
    super();
    // A signal form has a stand-in for a control, and blocks such text itself.
    blockUnreadableText(this.host, () =>
      this.ngControl?.control instanceof AbstractControl ? this.ngControl.control : null,
    );
  }

  protected findField(): Field | undefined {
    const control: unknown = this.ngControl?.control;
    if (!control || control instanceof AbstractControl) return fieldOf(control);
    const form = this.container?.control;
    return fieldOf(form && signalControlAt(this.host, form)) ?? otherForms.fieldAt?.(this.injector);
  }
}
