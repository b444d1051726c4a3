import type { ɵFormPlace as FormPlace, ɵObjectFields as ObjectFields } from 'ngx-rulebook/core';
import { stateOf } from '../controls/control-state';
import { linkAt } from './control-link';

/** The top of the sub-form in a control's value accessor, if it has one. */
export function subFormOf(place: FormPlace): FormPlace | undefined {
  return stateOf(linkAt(place).control).subForm?.top;
}

export const objectControls: ObjectFields = {
  subFormOf,
  partOf: (place, spot) => stateOf(linkAt(place).control).subForm?.partAt(spot),
  mayBeEdited: (place) => linkAt(place).control.dirty || !!subFormOf(place),
};
