import { DestroyRef, ElementRef, inject } from '@angular/core';
import { type AbstractControl, FormControl } from '@angular/forms';
import { stateOf } from '../controls/control-state';
import { isSubmitted } from '../field/field';

const SILENTLY = { emitEvent: false };

/** Has an inner form be touched, submitted and reset with the outer control. Make it in the accessor's injection context. */
export class Flags {
  private outer: AbstractControl | undefined;
  /** The outer control's flags when they were last followed. */
  private was = { touched: false, dirty: false, submitted: false };
  /** The focus is passing between two inner inputs. A touch then is the accessor's, and the user is not done yet. */
  private isMovingInside = false;
  /** The inner form's value when the flags were last followed. Angular makes a new one for each write. */
  private innerValue: unknown;
  /** The outer control has had a value, or an edit, since it was last reset. */
  private wasFilled = false;

  constructor(private readonly group: AbstractControl) {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const onFocusChange = ({ type, relatedTarget }: FocusEvent): void => {
      this.isMovingInside = type === 'blur' && relatedTarget instanceof Node && host.contains(relatedTarget);
      if (type === 'blur' && !this.isMovingInside && this.outer?.touched) group.markAllAsTouched();
    };
    for (const type of ['blur', 'focus'] as const) {
      host.addEventListener(type, onFocusChange, true);
      inject(DestroyRef).onDestroy(() => {
        host.removeEventListener(type, onFocusChange, true);
      });
    }
  }

  /** Passes on the flags that have changed, and says whether there were any. */
  follow(outer: AbstractControl): boolean {
    const { group, was } = this;
    const { touched, dirty } = (this.outer = outer);
    const submitted = isSubmitted(stateOf(outer));
    this.innerValue = group.value;
    this.wasFilled ||= dirty || outer.value != null;
    if (touched === was.touched && dirty === was.dirty && submitted === was.submitted) return false;
    this.was = { touched, dirty, submitted };
    if (was.dirty && !dirty) group.markAsPristine();
    if (was.touched && !touched) group.markAsUntouched();
    // Material shows an error only once its control is touched, or the nearest form directive is submitted.
    if ((touched && !was.touched && !this.isMovingInside) || (submitted && !was.submitted)) group.markAllAsTouched();
    if (submitted !== was.submitted) stateOf(group).setSubmitted(submitted);
    return true;
  }

  /** Follows the outer control's resets, silent ones too, until the returned function is called. */
  followResets(outer: AbstractControl): () => void {
    let reset: (() => void) | undefined = this.reset.bind(this, outer);
    // Angular calls this after the accessor's `writeValue`, and has no way to take it off.
    if (outer instanceof FormControl) outer.registerOnChange(() => outer.pristine && outer.untouched && reset?.());
    return () => (reset = undefined);
  }

  private reset(outer: AbstractControl): void {
    const { group } = this;
    const isEmpty = outer.value == null;
    // Many accessors ignore `null`, and would go on showing text that the outer form no longer has.
    if (isEmpty && this.wasFilled && group.value === this.innerValue) group.reset(undefined, SILENTLY);
    this.wasFilled = !isEmpty;
    group.markAsPristine(SILENTLY);
    group.markAsUntouched(SILENTLY);
    // A binding takes a form that is validated in this state to have been reset.
    group.updateValueAndValidity(SILENTLY);
  }
}
