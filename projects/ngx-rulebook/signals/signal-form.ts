import { type Injector, untracked } from '@angular/core';
import type { ValidationError } from '@angular/forms/signals';
import {
  type BindOptions,
  type ɵField as Field,
  type ɵFormAdapter as FormAdapter,
  type ɵLiveChecker as LiveChecker,
  ɵValidation as Validation,
  ɵshowFailure as showFailure,
} from 'ngx-rulebook';
import { type RuleResult, type ɵFormPlace as FormPlace, ɵUNCHECKED as UNCHECKED } from 'ngx-rulebook/core';
import { Checks, type ChecksOwner, type RuleSetup } from './checks';
import { explainEarlySubmit } from './console-messages';
import { toError } from './errors';
import { FieldFindings } from './field-findings';
import { FieldPlace } from './field-place';
import { type SourceOwner, sourceOf } from './field-source';
import { Lock, lockOf } from './lock';
import { type AppliedRules, type SignalField, fieldOfTree } from './signal-field';
import { Touches } from './touches';

/** Turns a signal form into a checker's value, and the checker's findings into its fields' errors. */
export class SignalForm implements FormAdapter, AppliedRules, ChecksOwner, SourceOwner {
  readonly checker: LiveChecker;
  readonly state: FormAdapter['state'];
  /** Made when it is first asked for, which for the rules of a row is usually never. */
  validation: Validation<unknown, unknown> | undefined;
  private readonly checks: Checks;
  private readonly touches: Touches;
  private readonly findings = new WeakMap<SignalField, FieldFindings>();
  private isConnecting = false;
  private isScheduled = false;
  /** The rules are `off` after `destroy`. They have `ended` with their owner, and then their last word stands. */
  private life: 'live' | 'off' | 'ended' = 'live';
  private wasPending = false;

  constructor(
    readonly root: SignalField,
    setup: RuleSetup,
    private readonly injector: Injector | undefined,
  ) {
    this.checks = new Checks(this, setup, injector);
    this.checker = this.checks.checker;
    this.touches = new Touches(root);
    this.state = {
      submitted: root.submitted,
      setSubmitted: (isSubmitted): void => {
        untracked(() => {
          root.submitted.set(isSubmitted);
        });
      },
      track: this.checks.settled,
      // Whatever a check changes, `settled` has told of.
      notify: (): undefined => undefined,
    };
  }

  get value(): unknown {
    return this.checks.top.original;
  }

  get notices(): readonly RuleResult[] {
    this.checks.settled();
    return this.checker.serverErrors.unplaced;
  }

  /** The errors of the field that the rules were applied to, which are sure of what is skipped. */
  get rootErrors(): ValidationError[] {
    this.checks.settled();
    const errors = this.findingsOf(this.root).ownErrors;
    if (this.life !== 'ended' || (!this.wasPending && Object.is(this.value, this.root.state.value()))) return errors;
    return [...errors, toError({ name: 'unchecked', params: { reason: 'unchecked' }, message: UNCHECKED })];
  }

  /** The errors of a field inside, which Angular is validating. */
  errorsOf(field: SignalField): ValidationError[] {
    this.checks.noteEnabled(field);
    return this.findingsOf(field).ownErrors;
  }

  findingsOf(field: SignalField): FieldFindings {
    let findings = this.findings.get(field);
    if (!findings) this.findings.set(field, (findings = new FieldFindings(field, () => this.checkedPlaceOf(field))));
    return findings;
  }

  checkedPlaceOf(field: SignalField): FieldPlace | undefined {
    this.checks.checked();
    return this.life === 'off' ? undefined : this.checks.placeOf(field);
  }

  sourceFor(field: SignalField): Field['sources'][number] {
    return sourceOf(field, this);
  }

  connect(options: BindOptions = {}): Validation<unknown, unknown> {
    // A component asks for this before its inputs are set, and its model may read those.
    this.isConnecting = true;
    const injector = this.life === 'live' ? this.injector : undefined;
    const validation = new Validation(this.root.state.fieldTree, () => this, injector, options);
    this.isConnecting = false;
    if (this.life !== 'live') validation.destroy();
    return (this.validation = validation);
  }

  askAgain(): void {
    (this.validation ?? this.connect()).retry();
  }

  reload(field: SignalField): void {
    this.checks.reload(field);
  }

  revealerOf(field: SignalField): (() => Promise<void>) | undefined {
    return this.validation?.revealerOf(() => field.pathFrom(this.root));
  }

  skips(field: SignalField): boolean {
    const { root } = this;
    // Under `applyWhen`, the rules come and go.
    if (field === root && !root.applied.includes(this)) return true;
    return field.isSkipped && !root.lineage.some((form) => lockOf(form)()?.covers(field));
  }

  /** A request is sent a microtask after its check, so this settles what is skipped before it is. */
  onCheck(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    void Promise.resolve().then(() => {
      this.isScheduled = false;
      if (this.life !== 'live' || !this.root.isInForm) return;
      if (this.checks.isBehind) this.refresh(false);
      else this.follow();
    });
  }

  onStale(): void {
    if (this.root.isInForm) this.refresh(false);
  }

  /** Keeps the checks going while nobody reads the form. It is for an effect. */
  follow(): void {
    if (this.life !== 'live') return;
    this.settle();
    this.checks.settled();
    this.validation?.onUpdate();
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.validation?.submitting())
      explainEarlySubmit(this.root, this.checker);
  }

  placeOf(tree: unknown): FormPlace | undefined {
    // Walking the form has every field learn what holds it.
    untracked(() => this.root.withMembers());
    const places = fieldOfTree(tree)?.lineage.map((field) => this.checks.placeOf(field));
    return places?.find((place) => place?.field?.isInForm);
  }

  isPendingIn(part: FormPlace): boolean {
    const state = fieldAt(part)?.state;
    // In Angular 21, `pending` looks only one level down.
    return !!state && (state.pending() || (!state.valid() && !state.invalid()));
  }

  hasErrorsIn(part: FormPlace): boolean {
    return !!fieldAt(part)?.state.invalid() || !!lockOf(this.root)()?.hidesErrors;
  }

  formsIn(parts: readonly FormPlace[]): FormAdapter[] {
    return fieldsIn(parts)
      .flatMap(({ applied }) => applied)
      .flatMap((form) => (form !== this && form instanceof SignalForm && !this.skips(form.root) ? form : []))
      .reverse();
  }

  settle(): void {
    if (this.life !== 'live') return;
    if (this.touches.takeReset()) {
      untracked(() => {
        lockOf(this.root).set(undefined);
        this.validation?.onReset();
        this.refresh(false);
      });
    }
    untracked(this.checks.settled);
  }

  refresh(isAfresh: boolean): void {
    if (this.isConnecting || this.life !== 'live') return;
    this.checks.refresh(isAfresh);
    this.validation?.onUpdate();
  }

  retry(): void {
    this.checker.retry();
  }

  prepare(parts: readonly FormPlace[]): void {
    const { root, validation } = this;
    this.settle();
    this.touches.touch(fieldsIn(parts));
    this.refresh(false);
    if (validation && !validation.submitting()) lockOf(root).set(new Lock(root, validation.submitting));
  }

  touch(place: FormPlace): void {
    const fields = [fieldAt(place) ?? this.root];
    this.touches.touch(fields);
    this.touches.touchWhenUnlocked(fields);
  }

  focusFailure(parts?: readonly FormPlace[]): void {
    this.touches.touchWhenUnlocked(fieldsIn(parts ?? [this.checks.top]));
    showFailure(
      this.root,
      parts?.flatMap((part) => fieldAt(part) ?? []),
    );
  }

  destroy(): void {
    this.stop('off');
  }

  /** The form's component is gone, or the row that the rules were applied to. */
  end(): void {
    this.stop('ended');
    this.validation?.destroy();
  }

  private stop(life: 'off' | 'ended'): void {
    if (this.life !== 'live') return;
    this.life = life;
    this.wasPending = this.checker.isPendingIn(this.checks.top);
    this.checks.stop();
  }
}

function fieldAt(place: FormPlace): SignalField | undefined {
  return place instanceof FieldPlace && place.field?.isInForm ? place.field : undefined;
}

function fieldsIn(parts: readonly FormPlace[]): SignalField[] {
  return parts.flatMap((part) => fieldAt(part)?.withMembers() ?? []);
}
