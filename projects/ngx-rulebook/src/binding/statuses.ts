import { type AbstractControl, StatusChangeEvent, type ValidationErrors, ValueChangeEvent } from '@angular/forms';
import { ɵUNCHECKED as UNCHECKED } from 'ngx-rulebook/core';
import { stateOf } from '../controls/control-state';
import { type ControlLink, QUIETLY } from './control-link';

/**
 * Brings controls' `errors` and `status` into line with their links, without a `valueChanges`.
 *
 * Angular validates an edited control and then each one above it. Those are left to it, and the others are updated
 * quietly and announced afterwards, so that no subscriber hears of a form that is half updated.
 */
export class Statuses {
  /** The links that have yet to take up their findings. */
  #links: ControlLink[] = [];
  /** The links whose control has yet to take up new errors or a new pending state. */
  readonly #stale = new Set<ControlLink>();
  /** The groups and arrays that have not been validated since one of their controls was. */
  readonly #behind = new Set<ControlLink>();
  readonly #unannounced = new Set<ControlLink>();
  #isAnnouncing = false;

  get areSettled(): boolean {
    return !this.#links.length && !this.#stale.size && !this.#behind.size;
  }

  add(link: ControlLink): void {
    this.#links.push(link);
  }

  noteChangeIn(container: ControlLink | undefined): void {
    if (container) this.#behind.add(container);
  }

  /** Has the next `apply` validate a control again, if one of its own validators has thrown. */
  retry(link: ControlLink): void {
    if (link.control.hasError('unchecked')) this.#stale.add(link);
  }

  /** Has the added links take up their findings. `current` is the one whose validator Angular is running, if any. */
  apply(current?: ControlLink): void {
    const links = this.#links;
    this.#links = [];
    for (const link of links) {
      if (!link.isReleased && link !== current && link.update()) this.#stale.add(link);
    }
    if (current) this.#leaveToAngular(current);
    const thrown = this.#stale.size || (this.#behind.size && !current?.parent) ? this.#revalidate(current) : [];
    for (const link of links) {
      link.isNew = false;
      stateOf(link.control).notify();
    }
    if (thrown.length) throw thrown[0];
  }

  /** Emits `statusChanges` for the controls that were updated quietly, and then once for each group and array above them. */
  announce(): void {
    if (this.#isAnnouncing) return;
    this.#isAnnouncing = true;
    try {
      // A subscriber may edit the form.
      while (this.#unannounced.size) this.#announceAll();
    } finally {
      this.#isAnnouncing = false;
    }
  }

  #announceAll(): void {
    const changed = [...this.#unannounced].filter(({ control }) => !isInDisabled(control));
    this.#unannounced.clear();
    const links = new Set(changed);
    // Angular itself takes one control's news to the top.
    if (changed.length > 1) for (const { parent } of links) if (parent) links.add(parent);
    for (const { control, parent } of [...links].sort((a, b) => b.depth - a.depth)) {
      if (isInDisabled(control)) continue;
      if (parent && links.has(parent)) emitStatusAlone(control);
      else control.setErrors(control.errors);
    }
  }

  #leaveToAngular(link: ControlLink): void {
    const hadRequired = link.added.hasRequired;
    // Angular has already run the `required` validator that the control may just have lost.
    if (link.update() && !link.added.hasRequired && hadRequired) this.#stale.add(link);
    else if (this.#stale.size) this.#stale.delete(link);
    if (this.#unannounced.size) this.#unannounced.delete(link);
    if (link.place.members) this.#behind.delete(link);
    this.noteChangeIn(link.parent);
  }

  /** Gives what the controls' own validators have thrown. Such a control is invalid, where Angular would leave it valid. */
  #revalidate(current: ControlLink | undefined): unknown[] {
    const thrown: unknown[] = [];
    const leftToAngular = new Set<AbstractControl>();
    for (let link = current; link; link = link.parent) leftToAngular.add(link.control);

    // The links to update and those above them, each with whether its control was invalid.
    const due = new Map<ControlLink, boolean>();
    for (const first of [...this.#stale, ...this.#behind]) {
      if (first.isReleased || first.control.disabled) {
        this.#stale.delete(first);
        this.#behind.delete(first);
        continue;
      }
      for (let link: ControlLink | undefined = first; link?.control.enabled; link = link.parent) {
        if (leftToAngular.has(link.control)) break;
        due.set(link, link.control.invalid);
      }
    }

    for (const [link, wasInvalid] of [...due].sort(([a], [b]) => b.depth - a.depth)) {
      const { control, parent, isNew } = link;
      const isStale = this.#stale.delete(link);
      this.#behind.delete(link);
      try {
        if (isStale) link.revalidate();
        // An invalid child has kept a group's async validators from starting.
        else if (isNew || (wasInvalid && control.asyncValidator && !control.errors))
          control.updateValueAndValidity(QUIETLY);
        else setErrorsAlone(control, control.errors);
      } catch (error) {
        thrown.push(error);
        setErrorsAlone(control, { unchecked: { reason: 'unchecked', message: UNCHECKED } });
      }
      if (control.errors && control.disabled) setErrorsAlone(control, null);
      if (isNew ? !parent : isStale) this.#unannounced.add(link);
      if (!parent && control.parent?.enabled) control.parent.setErrors(control.parent.errors, { emitEvent: false });
    }
    return thrown;
  }
}

/** Works out the status of one control, and runs no validator. */
export function setErrorsAlone(control: AbstractControl, errors: ValidationErrors | null): void {
  const { parent } = control;
  // Angular would go on to the top for each of a list's rows, and look at all the rows each time.
  control.setParent(null);
  control.setErrors(errors, { emitEvent: false });
  control.setParent(parent);
}

/** Has one control emit its status. Angular has no `onlySelf` for that, and would have the form emit for each row. */
function emitStatusAlone(control: AbstractControl): void {
  let parent: AbstractControl['parent'] = null;
  let wasEdited = false;
  // Angular looks for the parent right after its last subscriber, so no other one finds the control without it.
  const last = control.events.subscribe((event) => {
    wasEdited ||= event instanceof ValueChangeEvent;
    if (wasEdited || !(event instanceof StatusChangeEvent)) return;
    parent ??= control.parent;
    control.setParent(null);
  });
  try {
    control.setErrors(control.errors);
  } finally {
    last.unsubscribe();
    control.setParent(control.parent ?? parent);
  }
}

/** A group is disabled before its children are, and working out its status in between would enable it again. */
function isInDisabled(control: AbstractControl | null): boolean {
  return !!control && (control.disabled || isInDisabled(control.parent));
}
