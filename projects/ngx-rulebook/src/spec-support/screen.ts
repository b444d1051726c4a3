import type { AbstractControl } from '@angular/forms';
import { stateOf } from '../controls/control-state';
import { isShown } from '../page/console-messages';
import { showFailure } from '../page/show-failure';

/** Moves the focus as a failed submit does. */
export function focusFailure(form: AbstractControl) {
  showFailure(stateOf(form));
}

/** Moves the focus as a failed step does. */
export function focusFirstInvalid(parts: readonly AbstractControl[]) {
  showFailure(stateOf(parts[0].root), parts.map(stateOf));
}

export function isShownOnPage(control: AbstractControl) {
  return isShown(stateOf(control));
}
