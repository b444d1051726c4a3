import { Directive, Injector, inject } from '@angular/core';
import {
  AbstractControl,
  ControlContainer,
  DefaultValueAccessor,
  NG_VALUE_ACCESSOR,
  NgControl,
  NumberValueAccessor,
} from '@angular/forms';
import type { Field } from '../field/field';
import { FieldInput } from './field-input';
import { fieldOf, otherForms } from '../controls/field-of';
import { signalControlAt } from './signal-control';
import { followUnreadableText } from './unreadable-field';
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
  private readonly checkText = followUnreadableText(this.host, this.field);
  /** A signal form's value when its input was last drawn. */
  private drawn: unknown;

  constructor() {
    super();
    // A signal form has only a stand-in for a control.
    blockUnreadableText(this.host, () =>
      this.ngControl?.control instanceof AbstractControl ? this.ngControl.control : null,
    );
  }

  override ngAfterViewChecked(): void {
    super.ngAfterViewChecked();
    if (this.ngControl?.control instanceof AbstractControl) return;
    this.drawn = this.field()?.control.value;
    this.checkText();
  }

  protected override showsValueAsText(): boolean {
    const accessors = this.injector.get(NG_VALUE_ACCESSOR, null, { self: true }) ?? [];
    const isDrawn = this.ngControl?.control instanceof AbstractControl || this.drawn === this.field()?.control.value;
    return (
      isDrawn && accessors.every((each) => each instanceof DefaultValueAccessor || each instanceof NumberValueAccessor)
    );
  }

  protected findField(): Field | undefined {
    const control: unknown = this.ngControl?.control;
    if (!control || control instanceof AbstractControl) return fieldOf(control);
    const form = this.container?.control;
    return fieldOf(form && signalControlAt(this.host, form)) ?? otherForms.fieldAt?.(this.injector);
  }
}
