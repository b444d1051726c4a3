import type { ControlLink } from '../binding/control-link';
import { ReactiveForm } from '../binding/reactive-form';
import type { LiveChecker } from '../checker/live-checker';
import { partAt } from '../controls/children';

/**
 * A binding drops a server's error when its control is edited, and to it a whole sub-form is one control. This has an
 * error at one inner field last until that part of the value changes.
 */
export function narrowServerErrors({ owner, place }: ControlLink, inner: LiveChecker): void {
  if (!(owner instanceof ReactiveForm)) return;
  const { serverErrors } = owner.checker;
  serverErrors.kept = serverErrors.kept.map((entry) => {
    const { sent } = entry;
    const field = sent?.place === place && sent.isUnchanged(place.value) ? inner.noteForm()(sent.rest) : undefined;
    if (!sent || !field) return entry;
    const { path } = field.place;
    const isUnchanged = (whole: unknown): boolean => field.isUnchanged(partAt(whole, path));
    // An accessor may give a value of another shape than its form has.
    return isUnchanged(place.value) ? { ...entry, sent: { ...sent, isUnchanged } } : entry;
  });
}
