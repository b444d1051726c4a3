import type { AbstractControl } from '@angular/forms';
import { QUIETLY } from './control-link';
import type { ControlSlot } from './control-slot';

/**
 * Brings controls' `errors` and `status` into line with new verdicts, without a `valueChanges`.
 *
 * Angular validates an edited control and then each one above it. Those are left to it, and the others are updated
 * quietly and announced afterwards, so that no subscriber hears of a form that is half updated.
 */
export class StatusUpdater {
  /** Slots whose control has not taken up its verdict. */
  private readonly stale = new Set<ControlSlot>();
  private readonly unannounced = new Set<AbstractControl>();

  get hasStale(): boolean {
    return this.stale.size > 0;
  }

  /** Applies the slots' verdicts. `current` is the slot whose validator Angular is running, if any. */
  apply(slots: ReadonlySet<ControlSlot>, current: ControlSlot | undefined): void {
    if (current) {
      this.stale.delete(current);
      this.unannounced.delete(current.control);
    }
    for (const slot of slots) {
      const { control, link, verdict } = slot;
      slot.verdict = undefined;
      if (!verdict || slot.isReleased) continue;
      // Angular leaves the errors on a group that became disabled because its last enabled control did.
      if (control.errors && control.disabled) control.setErrors(null, { emitEvent: false });
      const hadRequired = link.wantsRequiredValidator;
      const hasChanged = link.take(verdict);
      // Angular has already run the `required` validator that the current control may just have lost.
      if (hasChanged && (slot !== current || (hadRequired && !link.wantsRequiredValidator))) this.stale.add(slot);
    }
    if (this.stale.size) this.update(current);
    for (const slot of slots) slot.isNew = false;
  }

  /** Emits `statusChanges` for the controls that were updated quietly. */
  announce(): void {
    for (const control of this.unannounced) {
      this.unannounced.delete(control);
      if (!isInDisabled(control)) control.setErrors(control.errors);
    }
  }

  private update(current: ControlSlot | undefined): void {
    const leftToAngular = new Set<AbstractControl>();
    for (let slot = current; slot; slot = slot.parent) leftToAngular.add(slot.control);

    // Each stale slot and those above it, with whether its control was invalid.
    const due = new Map<ControlSlot, boolean>();
    for (const stale of this.stale) {
      if (stale.isReleased || stale.isDisabled || stale.control.disabled) {
        this.stale.delete(stale);
        continue;
      }
      for (let slot: ControlSlot | undefined = stale; slot && !leftToAngular.has(slot.control); slot = slot.parent) {
        due.set(slot, slot.control.invalid);
      }
    }

    for (const [slot, wasInvalid] of [...due].sort(([a], [b]) => b.depth - a.depth)) {
      const { control, parent, isNew } = slot;
      if (this.stale.delete(slot)) {
        slot.link.revalidate();
        if (!isNew) this.unannounced.add(control);
      } else if (isNew || (wasInvalid && control.asyncValidator && !control.errors)) {
        // An invalid child has kept a group's async validators from starting.
        control.updateValueAndValidity(QUIETLY);
      } else {
        recalculate(control);
      }
      if (parent) continue;
      if (isNew) this.unannounced.add(control);
      if (control.parent) recalculate(control.parent);
    }
  }
}

/** Works out the status of a control and of those above it, and runs no validator. */
function recalculate(control: AbstractControl): void {
  if (control.enabled) control.setErrors(control.errors, { emitEvent: false });
}

/** A group is disabled before its children are, and recalculating its status in between would enable it again. */
function isInDisabled(control: AbstractControl | null): boolean {
  return !!control && (control.disabled || isInDisabled(control.parent));
}
