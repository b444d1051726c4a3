import { Directive, Injector, inject } from '@angular/core';
import { AbstractControl, ControlContainer, NgControl } from '@angular/forms';
import type { Field } from '../field/field';
import { FieldInput } from './field-input';
import { fieldOf, otherForms } from '../controls/field-of';
import { signalControlAt } from './signal-control';
import { followUnreadableText } from './unreadable-field';
import { blockUnreadableText } from './unreadable-text';
import { UnsentText } from './unsent-text';

/**
 * Gives every input of a form `aria-invalid`, `aria-required` and `aria-describedby`, and lets a failed submit and the
 * summary find it. It needs no markup: importing it is enough.
 */
@Directive({ selector: '[formControlName], [formControl], [ngModel], [formField]' })
export class RuleInput extends FieldInput {
  readonly #ngControl = inject(NgControl, { self: true, optional: true });
  readonly #container = inject(ControlContainer, { optional: true });
  readonly #injector = inject(Injector);
  readonly #checkText = followUnreadableText(this.host, this.field);
  readonly #unsent = new UnsentText(this.host);
  /** A signal form's value when its input was last drawn. */
  #drawn: unknown;

  constructor() {
    super();
    // A signal form has only a stand-in for a control.
    blockUnreadableText(this.host, () =>
      this.#ngControl?.control instanceof AbstractControl ? this.#ngControl.control : null,
    );
  }

  override ngAfterViewChecked(): void {
    super.ngAfterViewChecked();
    if (this.#ngControl?.control instanceof AbstractControl) return;
    this.#drawn = this.field()?.control.value;
    this.#checkText();
  }

  protected override takeUpText(isQuiet: boolean): void {
    const control: unknown = this.#ngControl?.control;
    const isReactive = control instanceof AbstractControl;
    if (!isQuiet) this.#unsent.endSyllable();
    else if (isReactive) this.#unsent.takeUpQuietly(control);
    const value = this.field()?.control.value;
    if (isReactive || value === this.#drawn) this.#unsent.takeUpFilled(value);
  }

  protected findField(): Field | undefined {
    const control: unknown = this.#ngControl?.control;
    if (!control || control instanceof AbstractControl) return fieldOf(control);
    const form = this.#container?.control;
    return fieldOf(form && signalControlAt(this.host, form)) ?? otherForms.fieldAt?.(this.#injector);
  }
}
