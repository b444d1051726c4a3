import { type AbstractControl, FormArray } from '@angular/forms';
import { type Path, ɵSlot as Slot } from 'ngx-rulebook/core';
import { type Key, childrenOf, isContainer } from '../controls/children';
import { ControlLink, QUIETLY, type Verdict } from './control-link';
import { fingerprint } from './fingerprint';

/** What a tree of slots needs of its binding. */
export interface SlotOwner {
  /** The slots whose verdict may have changed with the form. */
  readonly affected: Set<ControlSlot>;
  /** The slots of groups and arrays, by the object that mirrors their raw value. */
  readonly containers: WeakMap<object, ControlSlot>;
  /** Something that a rule has read may have changed. */
  hasNewReads: boolean;
  /** Controls have come, gone, moved, or been enabled or disabled, so failures may land elsewhere. */
  hasNewRoutes: boolean;
  /** Called from the control's validator. */
  onValidate(slot: ControlSlot): void;
  readonly onDisabledChange: () => void;
}

/**
 * A control, as a place in the data. A group's or an array's value is a mirror of its raw value that is changed in
 * place, so an edit copies nothing.
 */
export class ControlSlot extends Slot {
  declare readonly parent: ControlSlot | undefined;
  readonly link: ControlLink;
  readonly depth: number;
  /** The slots of the controls inside a group or an array. Undefined for a single control. */
  members: ControlSlot[] | undefined;
  /** The fingerprint of a single control's value. */
  print: string | undefined;
  /** It has not had a verdict yet, so nobody is waiting to hear of a change. */
  isNew = true;
  isReleased = false;
  /** A rule of another field has read this one's value. */
  isRead = false;
  /** What the rules say of the control, from when that is shared out until it is applied. */
  verdict: Verdict | undefined;

  constructor(
    readonly control: AbstractControl,
    private readonly owner: SlotOwner,
    parent?: ControlSlot,
    public key: Key = '',
  ) {
    super(undefined, parent);
    this.depth = parent ? parent.depth + 1 : 0;
    const validator = (): ControlLink['errors'] => {
      owner.onValidate(this);
      return this.link.errors;
    };
    this.link = new ControlLink(control, validator, owner.onDisabledChange);
    if (isContainer(control)) {
      const mirror = control instanceof FormArray ? [] : {};
      owner.containers.set((this.value = mirror), this);
      this.members = [];
    }
    owner.affected.add(this);
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** The slot of the control with this key. */
  member(key: Key): ControlSlot | undefined {
    const child = this.members && this.children?.get(Array.isArray(this.value) ? Number(key) : String(key));
    return child instanceof ControlSlot ? child : undefined;
  }

  /** Where a failure at this path lands: on its control, or the nearest enabled one above. */
  route(path: Path, from = 0): ControlSlot {
    const member = from < path.length ? this.member(path[from]) : undefined;
    return member && !member.isDisabled ? member.route(path, from + 1) : this;
  }

  /**
   * Catches up with the control. An enabled control reports its own changes through its validator, so unless the scan
   * is deep it goes only into those that cannot.
   */
  scan(isDeep: boolean, isAboveDisabled = false): void {
    const isOff = isAboveDisabled || this.control.disabled;
    // A form counts as disabled as soon as all its controls are, and its rules for the whole must still block.
    this.setDisabled(isOff && !(this.members && !this.parent));
    if (this.link.mayBeLoose) this.owner.affected.add(this);
    if (!this.members) {
      this.scanValue();
      return;
    }
    this.scanStructure(this.members);
    for (const member of this.members) {
      const isSilent = isOff || member.isDisabled || member.link.mayBeLoose || member.control.disabled;
      if (isDeep || isSilent) member.scan(true, isOff);
    }
  }

  /** A control that is validated is enabled, and so are those above it, although Angular marks them only afterwards. */
  enableAbove(): void {
    this.parent?.setDisabled(false);
    this.parent?.enableAbove();
  }

  /** Takes the binding off this control and those inside it, and says whether its status may have changed. */
  release(): boolean {
    this.isReleased = true;
    const inside = this.members?.filter((member) => member.release()).length;
    const hasChanged = this.link.release() || !!inside;
    if (hasChanged && this.control.enabled) this.control.updateValueAndValidity(QUIETLY);
    return hasChanged;
  }

  override moved(): void {
    super.moved();
    this.owner.affected.add(this);
  }

  private setDisabled(isDisabled: boolean): void {
    if (isDisabled === this.isDisabled) return;
    this.isDisabled = isDisabled;
    this.reroute();
  }

  /** Failures may now land on this control in place of those above, or the other way round. */
  private reroute(): void {
    this.invalidate();
    this.owner.affected.add(this);
    this.owner.hasNewRoutes = true;
    this.parent?.reroute();
  }

  private scanValue(): void {
    const value: unknown = this.control.value;
    const print = fingerprint(value);
    if (Object.is(value, this.value) && print === this.print) return;
    this.print = print;
    this.owner.hasNewReads ||= this.isRead;
    this.replace(value);
    this.parent?.mirror(this);
    this.owner.affected.add(this);
  }

  private scanStructure(members: ControlSlot[]): void {
    const same = countUnchanged(this.control, members);
    if (same < 0) return;
    const children = (this.children ??= new Map<Key, Slot>());
    const displaced = members.splice(same);
    const byControl = new Map(displaced.map((member) => [member.control, member]));
    const leaving = new Set(displaced);
    for (const { key } of displaced) {
      children.get(key)?.invalidate();
      children.delete(key);
      // A slot with members has a mirror for its value.
      Reflect.deleteProperty(this.value as object, key);
    }
    if (Array.isArray(this.value)) this.value.length = same;

    for (const [key, control] of childrenOf(this.control, same)) {
      let member = byControl.get(control);
      if (!member || !leaving.delete(member)) {
        member = new ControlSlot(control, this.owner, this, key);
      } else if (member.key !== key) {
        member.key = key;
        member.moved();
      }
      members.push(member);
      // The field may have been checked while it had no control.
      children.get(key)?.invalidate();
      children.set(key, member);
      this.mirror(member);
    }
    for (const member of leaving) member.release();
    this.owner.hasNewReads = true;
    this.reroute();
  }

  private mirror(member: ControlSlot): void {
    // A slot with members has a mirror for its value.
    (this.value as Record<Key, unknown>)[member.key] = member.value;
  }
}

/** How many of the first members still stand where they did, or -1 if nothing has changed. It runs on every edit. */
function countUnchanged(container: AbstractControl, members: readonly ControlSlot[]): number {
  // Only groups and arrays have members.
  const { controls } = container as unknown as { controls: Record<Key, AbstractControl> | AbstractControl[] };
  const names = Array.isArray(controls) ? undefined : Object.keys(controls);
  const { length } = names ?? controls;
  let same = 0;
  for (const { key, control } of members) {
    if ((controls as Record<Key, AbstractControl>)[key] !== control || (names && names[same] !== key)) break;
    same++;
  }
  return same === length && same === members.length ? -1 : same;
}
