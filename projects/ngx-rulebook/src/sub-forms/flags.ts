import { DestroyRef, ElementRef, inject } from '@angular/core';
import { type AbstractControl, FormControl } from '@angular/forms';
import { stateOf } from '../controls/control-state';
import { isSubmitted } from '../field/field';

const SILENTLY = { emitEvent: false };

/** Has an inner form be touched, submitted and reset with the outer control. Make it in the accessor's injection context. */
export class Flags {
  #outer: AbstractControl | undefined;
  /** The outer control's flags when they were last followed. */
  #was = { touched: false, dirty: false, submitted: false };
  /** The focus is passing between two inner inputs. A touch then is the accessor's, and the user is not done yet. */
  #isMovingInside = false;
  /** The inner form's value when the flags were last followed. Angular makes a new one for each write. */
  #innerValue: unknown;
  /** The outer control has had a value, or an edit, since it was last reset. */
  #wasFilled = false;
  readonly #group: AbstractControl;

  constructor(group: AbstractControl) {
    this.#group = group;
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const onFocusChange = ({ type, relatedTarget }: FocusEvent): void => {
      this.#isMovingInside = type === 'blur' && relatedTarget instanceof Node && host.contains(relatedTarget);
      if (type === 'blur' && !this.#isMovingInside && this.#outer?.touched) group.markAllAsTouched();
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
    const was = this.#was;
    const { touched, dirty } = (this.#outer = outer);
    const submitted = isSubmitted(stateOf(outer));
    this.#innerValue = this.#group.value;
    this.#wasFilled ||= dirty || outer.value != null;
    if (touched === was.touched && dirty === was.dirty && submitted === was.submitted) return false;
    this.#was = { touched, dirty, submitted };
    if (was.dirty && !dirty) this.#group.markAsPristine();
    if (was.touched && !touched) this.#group.markAsUntouched();
    // Material shows an error only once its control is touched, or the nearest form directive is submitted.
    if ((touched && !was.touched && !this.#isMovingInside) || (submitted && !was.submitted))
      this.#group.markAllAsTouched();
    if (submitted !== was.submitted) stateOf(this.#group).setSubmitted(submitted);
    return true;
  }

  /** Follows the outer control's resets, silent ones too, until the returned function is called. */
  followResets(outer: AbstractControl): () => void {
    let reset: (() => void) | undefined = this.#reset.bind(this, outer);
    // Angular calls this after the accessor's `writeValue`, and has no way to take it off.
    if (outer instanceof FormControl) outer.registerOnChange(() => outer.pristine && outer.untouched && reset?.());
    return () => (reset = undefined);
  }

  #reset(outer: AbstractControl): void {
    const isEmpty = outer.value == null;
    // Many accessors ignore `null`, and would go on showing text that the outer form no longer has.
    if (isEmpty && this.#wasFilled && this.#group.value === this.#innerValue) this.#group.reset(undefined, SILENTLY);
    this.#wasFilled = !isEmpty;
    this.#group.markAsPristine(SILENTLY);
    this.#group.markAsUntouched(SILENTLY);
    // A binding takes a form that is validated in this state to have been reset.
    this.#group.updateValueAndValidity(SILENTLY);
  }
}
