import type { AbstractControl } from '@angular/forms';
import { ControlLink, type LinkOwner } from './control-link';
import { type Statuses, setErrorsAlone } from './statuses';

/**
 * Brings a control's place up to date, and tells `statuses` which controls need attention for it.
 * An enabled control reports its own changes, so a scan that is not deep goes only into the controls that cannot.
 */
export function scan(link: ControlLink, owner: LinkOwner, statuses: Statuses, isDeep: boolean): void {
  const { control, place } = link;
  if (link.isNew || !link.added.areIntact) statuses.add(link);
  if (control.disabled) {
    link.noteDisabled();
    // Angular leaves the errors on a group that became disabled because its last enabled control did.
    if (control.errors) setErrorsAlone(control, null);
  } else {
    link.disabledBy = undefined;
  }
  if (place.members) {
    scanMembers(link, owner);
    // A status is slow to read, but a control that has just been validated leaves its disabled members out of its value.
    const value = control.value as object;
    const areAllEnabled = Array.isArray(value) && value.length === place.members.length;
    for (const { owner: member, key, isDisabled: wasDisabled } of place.members) {
      const isEnabled = areAllEnabled || (typeof key === 'string' ? Object.hasOwn(value, key) : member.control.enabled);
      const isSilent = member.isNew || wasDisabled || !isEnabled || !member.added.areIntact;
      if (isDeep || isSilent) scan(member, owner, statuses, true);
    }
  } else if (link.wasWritten || !Object.is(control.value, place.value)) {
    place.setValue(control.value);
    link.wasWritten = false;
  }
  const isDisabled = isSkipped(link, owner);
  if (isDisabled !== place.isDisabled || place.takesNoErrors) statuses.noteChangeIn(link.parent);
  place.setDisabled(isDisabled);
}

function isSkipped(
  { control, disabledBy, parent, place: { members } }: ControlLink,
  { lock, whole }: LinkOwner,
): boolean {
  // A form counts as disabled as soon as all its controls are, and its rules for the whole must still block.
  if (members && !parent) return false;
  const isOff = !!disabledBy && !(disabledBy === 'form' && whole.isChecked);
  // After `onlySelf`, a group has yet to find out that its last enabled control is no longer so.
  return lock.skips(control, isOff) || (!!members?.length && members.every(({ isDisabled }) => isDisabled));
}

/** Angular gives no word of a control that is added, moved or removed, other than validating its group or array. */
function scanMembers(link: ControlLink, owner: LinkOwner): void {
  const { members: before = [] } = link.place;
  // Only groups and arrays have members.
  const { controls } = link.control as unknown as { controls: Record<string, AbstractControl> | AbstractControl[] };
  const names = Array.isArray(controls) ? undefined : Object.keys(controls);
  const children = Array.isArray(controls) ? controls : (names ?? []).map((name) => controls[name]);
  const added = children.length - before.length;

  let start = 0;
  while (start < before.length && before[start].owner.control === children[start]) start++;
  if (!added && start === before.length && (!names || names.every((name, index) => name === before[index].key))) return;
  let end = before.length;
  while (end > start && end + added > start && before[end - 1].owner.control === children[end + added - 1]) end--;

  const leaving = new Set(before.slice(start, end));
  const byControl = new Map([...leaving].map((member) => [member.owner.control, member]));
  const arriving = children.slice(start, end + added).map((child) => {
    const known = byControl.get(child);
    return known && leaving.delete(known) ? known : new ControlLink(child, owner, link).place;
  });
  link.place.setMembers(before.slice(0, start).concat(arriving, before.slice(end)), names);
  for (const member of leaving) member.owner.release();
}
