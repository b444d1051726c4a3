import { signal } from '@angular/core';
import { ɵLock as Lock } from 'ngx-rulebook';
import type { SignalField } from './signal-field';

const locks = /* @__PURE__ */ new WeakMap<SignalField, Lock>();

/** All locks share these, since a field may learn which form it is in only after it has been seen to be off. */
const reasons: ConstructorParameters<typeof Lock>[0] = /* @__PURE__ */ new WeakMap();

/** The one lock of the form that holds a field, however many of its parts have rules. It reads signals. */
export function lockOf(field: SignalField): Lock {
  if (field.parent) return lockOf(field.parent);
  let lock = locks.get(field);
  if (!lock) locks.set(field, (lock = new Lock(reasons)));
  return lock;
}

/** Tells which of the fields that Angular skips, the rules that were applied at `root` skip too. All of it reads signals. */
export class Skips {
  /** The form has been attempted since its last reset. */
  readonly isSeenThrough = signal(false);
  readonly #root: SignalField;

  constructor(root: SignalField) {
    this.#root = root;
  }

  /** The form was off as a whole before it was attempted, and is checked all the same. */
  get isCheckedThoughOff(): boolean {
    return this.#isOffByItself(this, this.#root, this.#root.isSkipped) && this.isSeenThrough();
  }

  has(field: SignalField): boolean {
    const isChecked = (form: SignalField): boolean =>
      form.applied.some(({ skips }) => skips.isCheckedThoughOff) && isOffWithForm(field, form);
    // The form as a whole is asked about while it is on too, so that the lock knows.
    const isLocked = (field === this.#root || field.isSkipped) && this.#root.lineage.some(isChecked);
    return this.#isOffByItself(field, field, field.isSkipped && !isLocked);
  }

  #isOffByItself(key: object, field: SignalField, isOff: boolean): boolean {
    return lockOf(this.#root).skips(key, isOff, isOff && field.state.submitting());
  }
}

/** Whether a field is skipped only because its whole form is disabled or read-only. */
function isOffWithForm({ state: own }: SignalField, { state: whole }: SignalField): boolean {
  // A field inherits the form's reasons, so one more shows that it is disabled by itself.
  const hasOwnReason = own.disabledReasons().length > whole.disabledReasons().length;
  return !own.hidden() && !hasOwnReason && own.readonly() === whole.readonly();
}
