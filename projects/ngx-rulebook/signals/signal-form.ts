import type { Injector } from '@angular/core';
import type { ValidationError } from '@angular/forms/signals';
import { type BindOptions, type ɵField as Field, ɵValidation as Validation } from 'ngx-rulebook';
import { type RuleResult, ɵINVALID as INVALID, ɵUNCHECKED as UNCHECKED } from 'ngx-rulebook/core';
import { Checks, type ChecksOwner, type RuleSetup } from './checks';
import { explainEarlySubmit } from './console-messages';
import { toError } from './errors';
import { FieldFindings } from './field-findings';
import type { FieldPlace } from './field-place';
import { type SourceOwner, sourceOf } from './field-source';
import { Skips } from './lock';
import { type AdapterOwner, SignalAdapter } from './signal-adapter';
import type { AppliedRules, SignalField } from './signal-field';
import { beforeSubmitEvent } from './submit-event';

/** Turns a signal form into a checker's value, and the checker's findings into its fields' errors. */
export class SignalForm implements AppliedRules, AdapterOwner, ChecksOwner, SourceOwner {
  readonly adapter: SignalAdapter;
  readonly skips: Skips;
  /** Made when it is first asked for, which for the rules of a row is usually never. */
  validation: Validation<unknown, unknown> | undefined;
  readonly #checks: Checks;
  readonly #findings = new WeakMap<SignalField, FieldFindings>();
  readonly #stopListening: (() => void) | undefined;
  #isConnecting = false;
  #isScheduled = false;
  /** The rules are `off` after `destroy`. They have `ended` with their owner, and then their last word stands. */
  #life: 'live' | 'off' | 'ended' = 'live';
  #wasPending = false;
  readonly #setup: RuleSetup;
  readonly #injector: Injector | undefined;

  constructor(
    readonly root: SignalField,
    setup: RuleSetup,
    injector: Injector | undefined,
  ) {
    this.#setup = setup;
    this.#injector = injector;
    this.skips = new Skips(root);
    this.#checks = new Checks(this, setup, injector);
    const adapter = (this.adapter = new SignalAdapter(this, this.#checks, injector));
    if (injector && setup.isWhole)
      this.#stopListening = beforeSubmitEvent(root, injector, adapter.noteOpenForm.bind(adapter));
  }

  get isActive(): boolean {
    return this.#life === 'live' && !this.#isConnecting;
  }

  get notices(): readonly RuleResult[] {
    this.#checks.settled();
    return this.#checks.checker.serverErrors.unplaced;
  }

  /** The errors of the field that the rules were applied to, which are sure of what is skipped. */
  get rootErrors(): ValidationError[] {
    this.#checks.settled();
    const errors = [this.root, ...this.#checks.controls].flatMap((field) => this.findingsOf(field).ownErrors);
    if (this.#life !== 'ended' || (!this.#wasPending && Object.is(this.adapter.value, this.root.state.value())))
      return errors;
    return [...errors, toError({ name: 'unchecked', params: { reason: 'unchecked' }, message: UNCHECKED })];
  }

  /** The errors of a field inside, which Angular is validating. */
  errorsOf(field: SignalField): ValidationError[] {
    this.#checks.noteEnabled(field);
    const name = field.unreadable();
    return name ? [toError({ name, params: {}, message: INVALID })] : this.findingsOf(field).ownErrors;
  }

  findingsOf(field: SignalField): FieldFindings {
    let findings = this.#findings.get(field);
    if (!findings) this.#findings.set(field, (findings = new FieldFindings(field, () => this.checkedPlaceOf(field))));
    return findings;
  }

  checkedPlaceOf(field: SignalField): FieldPlace | undefined {
    this.#checks.checked();
    return this.#life === 'off' ? undefined : this.#checks.placeOf(field);
  }

  sourceFor(field: SignalField): Field['sources'][number] {
    return sourceOf(field, this);
  }

  connect(options: BindOptions = {}): Validation<unknown, unknown> {
    // A component asks for this before its inputs are set, and its model may read those.
    this.#isConnecting = true;
    const injector = this.#life === 'live' ? this.#injector : undefined;
    const validation = new Validation(this.root.state.fieldTree, () => this.adapter, injector, options);
    this.#isConnecting = false;
    if (this.#life !== 'live') validation.destroy();
    return (this.validation = validation);
  }

  askAgain(): void {
    (this.validation ?? this.connect()).retry();
  }

  reload(field: SignalField): void {
    this.#checks.reload(field);
  }

  revealerOf(field: SignalField): (() => Promise<void>) | undefined {
    return this.validation?.revealerOf(() => field.pathFrom(this.root));
  }

  leavesOut(field: SignalField): boolean {
    const { root } = this;
    // Under `applyWhen`, the rules come and go.
    return (field === root && !root.applied.includes(this)) || this.skips.has(field);
  }

  /** A request is sent a microtask after its check, so this settles what is skipped before it is. */
  onCheck(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    void Promise.resolve().then(() => {
      this.#isScheduled = false;
      if (this.#life !== 'live' || !this.root.isInForm) return;
      if (this.#checks.isBehind) this.adapter.refresh(false);
      else this.follow();
    });
  }

  onStale(): void {
    if (this.root.isInForm) this.adapter.refresh(false);
  }

  /** Keeps the checks going while nobody reads the form. It is for an effect. */
  follow(): void {
    if (this.#life !== 'live') return;
    const { adapter } = this;
    adapter.settle();
    this.#checks.settled();
    if (this.#setup.isWhole) adapter.followVerdicts();
    this.#checks.checker.wakeWaiters();
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.validation?.submitting())
      explainEarlySubmit(this.root, this.#checks.checker);
  }

  destroy(): void {
    this.#stop('off');
  }

  /** The form's component is gone, or the row that the rules were applied to. */
  end(): void {
    this.#stop('ended');
    this.validation?.destroy();
  }

  #stop(life: 'off' | 'ended'): void {
    if (this.#life !== 'live') return;
    this.#life = life;
    this.#stopListening?.();
    this.#wasPending = this.#checks.checker.isPendingIn(this.#checks.top);
    this.#checks.stop();
  }
}
