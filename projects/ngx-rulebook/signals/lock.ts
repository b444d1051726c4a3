import { type Signal, type WritableSignal, signal } from '@angular/core';
import { isOfRule } from './errors';
import { withoutPendingRules } from './pending';
import type { SignalField } from './signal-field';

const locks = /* @__PURE__ */ new WeakMap<SignalField, WritableSignal<Lock | undefined>>();

/** The lock of a form, from its first submit or step until it is reset. It also holds for rules applied further in. */
export function lockOf(form: SignalField): WritableSignal<Lock | undefined> {
  let lock = locks.get(form);
  if (!lock) locks.set(form, (lock = signal(undefined)));
  return lock;
}

/**
 * Keeps a form that is locked for a save from being exempt. A lock is a whole form that is disabled or read-only, or any
 * field that becomes so once the submit has begun, as with `disabled(path.email, validation.submitting)`.
 */
export class Lock {
  private readonly skipped: ReadonlySet<SignalField>;
  /** The fields that Angular's own validators had not passed. It drops what they say once a field is locked. */
  private readonly doubted: readonly SignalField[];

  /** Notes the form as it is when a submit or a step begins. */
  constructor(
    private readonly form: SignalField,
    private readonly isSubmitting: Signal<boolean>,
  ) {
    const fields = form.withMembers();
    const open = fields.filter(({ isSkipped }) => !isSkipped);
    this.skipped = new Set(fields.filter(({ isSkipped }) => isSkipped));
    this.doubted = withoutPendingRules(() =>
      open.filter(({ state }) => state.pending() || !state.errors().every(isOfRule)),
    );
  }

  /** Whether the lock has silenced one of Angular's validators that had not passed. */
  get hidesErrors(): boolean {
    return this.isSubmitting() && this.doubted.some((field) => field.isInForm && field.isSkipped);
  }

  /** Whether it is only for the lock that Angular skips a field. */
  covers(field: SignalField): boolean {
    if (this.isSubmitting() && !this.skipped.has(field)) return true;
    const [own, whole] = [field.state, this.form.state];
    // A field inherits the form's reasons, so one more shows that it is disabled by itself.
    const hasOwnReason = own.disabledReasons().length > whole.disabledReasons().length;
    return !own.hidden() && !hasOwnReason && own.readonly() === whole.readonly();
  }
}
