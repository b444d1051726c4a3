import type { AbstractControl } from '@angular/forms';
import { from } from 'rxjs';

/** What the lock knows of a control's link. */
interface ControlLink {
  readonly control: AbstractControl;
  readonly parent?: object;
  readonly place: { readonly members: readonly unknown[] | undefined };
  disabledBy: 'itself' | 'form' | undefined;
}

/** Tells a form that `form.disable()` has locked from one whose controls were each disabled, and checks through the lock. */
export class Lock {
  /** The form has been submitted, so the controls that the lock has disabled count. */
  isSeenThrough = false;
  /** The form's value when it was last validated. */
  private value: unknown;
  /** A form that is already disabled when it is bound counts as locked, which is the safe side. */
  private wasDisabledWhole: boolean;
  /** What the controls' own async validators say while Angular will not run them: undefined until they answer. */
  private answers: Map<AbstractControl, boolean | undefined> | undefined;

  constructor(private readonly form: AbstractControl) {
    this.value = form.value;
    this.wasDisabledWhole = form.disabled;
  }

  get isOn(): boolean {
    return this.wasDisabledWhole && this.form.disabled;
  }

  get isChecked(): boolean {
    return this.isSeenThrough && this.isOn;
  }

  /** Says whether that ends a lock. */
  noteEnabled(): boolean {
    const { wasDisabledWhole } = this;
    this.value = this.form.value;
    this.wasDisabledWhole = false;
    return wasDisabledWhole;
  }

  noteDisabled(link: ControlLink): void {
    if (link.disabledBy) return;
    // A form disables its controls before it updates its value, but one that follows its last control has a new value.
    // An empty list gives no word in time, and so gets the safe side too.
    const isWhole = this.form.value === this.value || link.place.members?.length === 0;
    this.wasDisabledWhole ||= this.form.disabled && isWhole;
    link.disabledBy = link.parent && this.isOn ? 'form' : 'itself';
  }

  forgetAnswers(): void {
    this.answers = undefined;
  }

  /** Starts the locked controls' own async validators, once for each submit. */
  ask(links: readonly ControlLink[]): void {
    if (this.answers) return;
    const answers = (this.answers = new Map<AbstractControl, boolean | undefined>());
    for (const { control } of links) {
      const answer = !control.validator?.(control) && control.asyncValidator?.(control);
      if (!answer) continue;
      answers.set(control, undefined);
      from(answer).subscribe({
        next: (errors) => answers.set(control, !errors),
        error: () => answers.set(control, false),
      });
    }
  }

  isPending({ control }: ControlLink): boolean {
    return !!this.answers?.has(control) && this.answers.get(control) === undefined;
  }

  hasErrors({ control }: ControlLink): boolean {
    return this.answers?.get(control) === false || !!control.validator?.(control);
  }
}
