import type { AbstractControl } from '@angular/forms';
import { ControlLink, type LinkOwner } from './control-link';
import { type Statuses, setErrorsAlone } from './statuses';

/**
 * Brings a control's place up to date, and tells `statuses` which controls need attention for it.
 * An enabled control reports its own changes, so a scan that is not deep goes only into the controls that cannot.
 */
export function scan(link: ControlLink, owner: LinkOwner, statuses: Statuses, isDeep: boolean): void {
  const { control, place } = link;
  // A form counts as disabled as soon as all its controls are, and its rules for the whole must still block.
  const isDisabled = control.disabled && !(place.members && !link.parent);
  if (isDisabled !== place.isDisabled) statuses.noteChangeIn(link.parent);
  place.setDisabled(isDisabled);
  if (link.isNew || !link.added.areIntact) statuses.add(link);
  // Angular leaves the errors on a group that became disabled because its last enabled control did.
  if (control.errors && control.disabled) setErrorsAlone(control, null);
  if (!place.members) {
    if (link.wasWritten || !Object.is(control.value, place.value)) place.setValue(control.value);
    link.wasWritten = false;
    return;
  }
  scanMembers(link, owner);
  for (const { owner: member, isDisabled: wasDisabled } of place.members) {
    const isSilent = member.isNew || wasDisabled || !member.added.areIntact || member.control.disabled;
    if (isDeep || isSilent) scan(member, owner, statuses, true);
  }
}

/** Angular gives no word of a control that is added, moved or removed, other than validating its group or array. */
function scanMembers(link: ControlLink, owner: LinkOwner): void {
  const { members: before = [] } = link.place;
  // Only groups and arrays have members.
  const { controls } = link.control as unknown as { controls: Record<string, AbstractControl> | AbstractControl[] };
  const names = Array.isArray(controls) ? undefined : Object.keys(controls);
  const children = Array.isArray(controls) ? controls : (names ?? []).map((name) => controls[name]);
  const isInPlace = (index: number): boolean =>
    before[index].owner.control === children[index] && (!names || before[index].key === names[index]);

  let same = 0;
  while (same < before.length && isInPlace(same)) same++;
  if (same === before.length && same === children.length) return;

  const leaving = new Set(before.slice(same));
  const byControl = new Map(before.slice(same).map((member) => [member.owner.control, member]));
  const members = children.map((child, index) => {
    if (index < same) return before[index];
    const known = byControl.get(child);
    return known && leaving.delete(known) ? known : new ControlLink(child, owner, link).place;
  });
  link.place.setMembers(members, names);
  for (const member of leaving) member.owner.release();
}
