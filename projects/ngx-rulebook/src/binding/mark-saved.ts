import type { ɵFormNote as FormNote } from 'ngx-rulebook/core';
import { linkAt } from './control-link';

/** Marks as pristine the controls that still hold what was noted. */
export function markSaved(note: FormNote): void {
  const place = note.place.current;
  if (!place) return;
  const { control } = linkAt(place);
  const { dirty } = control;
  if (note.isTrueOf(place)) {
    control.markAsPristine();
    return;
  }
  note.members?.forEach(markSaved);
  if (note.subForm) markSaved(note.subForm);
  // A list that has lost a row has no dirty control to show for it.
  if (dirty && control.pristine) control.markAsDirty();
}
