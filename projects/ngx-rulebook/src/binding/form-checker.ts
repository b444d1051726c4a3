import { signal, untracked } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import {
  type RuleResult,
  type RunOptions,
  type ɵAnyRule as AnyRule,
  ɵResumableRun as ResumableRun,
  ɵScheduler as Scheduler,
  ɵtoNode as toNode,
} from 'ngx-rulebook/core';
import { type ControlState, stateOf } from '../controls/control-state';
import { ControlSlot, type SlotOwner } from './control-slot';
import { ServerErrors } from './server-errors';
import { StatusUpdater } from './status-updater';
import { trackReads } from './tracking';
import { type Findings, Verdicts } from './verdicts';

/** Keeps a form's controls in line with its rules: a change is scanned, a pass is run, and the verdicts are applied. */
export class FormChecker implements SlotOwner {
  readonly affected = new Set<ControlSlot>();
  readonly containers = new WeakMap<object, ControlSlot>();
  readonly serverErrors = new ServerErrors();
  readonly statuses = new StatusUpdater();
  readonly root: ControlSlot;
  hasNewReads = false;
  hasNewRoutes = false;
  /** A submit is waiting, so async rules skip their debounce. */
  isHurried = false;
  isDestroyed = false;
  /** Told after each update. */
  onUpdate: (() => void) | undefined;
  private readonly run: ResumableRun;
  private readonly scheduler: Scheduler;
  /** Changes whenever the rules may have read other signals. */
  private readonly reads = signal({});
  private readonly state: ControlState;
  private readonly verdicts: Verdicts;
  /** The checker is updating controls itself, so their validators have nothing new to tell it. */
  private isBusy = false;

  /** `beforeFormCheck` is called when Angular validates the form itself, which ends every edit. */
  constructor(
    private readonly form: AbstractControl,
    rule: AnyRule,
    options: RunOptions,
    private readonly beforeFormCheck: () => void,
  ) {
    const node = toNode(rule);
    this.root = new ControlSlot(form, this);
    this.state = stateOf(form);
    this.verdicts = new Verdicts(this.root);
    const host = { services: options.services, wantsDemands: true, ...trackReads(this.containers) };
    this.run = new ResumableRun(node, this.root, { tags: options.tags }, host);
    this.scheduler = new Scheduler({
      concurrency: options.concurrency,
      onAnswer: () => {
        this.refresh();
      },
      onStart: () => {
        this.reads.set({});
      },
    });
  }

  /** The rules' failures, followed by the server's errors. */
  get results(): RuleResult[] {
    return this.isDestroyed ? [] : [...this.verdicts.findings.failures, ...this.root.link.notices];
  }

  get isPending(): boolean {
    return this.scheduler.backlog > 0;
  }

  get isBlocked(): boolean {
    return !this.isDestroyed && (!this.run.report().isValid || this.serverErrors.placed.length > 0);
  }

  onValidate(slot: ControlSlot): void {
    this.exclusively(() => {
      if (slot === this.root) this.beforeFormCheck();
      slot.enableAbove();
      slot.scan(false);
      this.update(slot);
      // No validator follows the form's own, and perhaps no event either.
      if (slot === this.root && this.statuses.hasStale) queueMicrotask(this.refresh.bind(this, false));
    });
  }

  readonly onDisabledChange = (): void => {
    // Any other change of this kind is followed by a validator above it.
    if (this.form.disabled && (this.root.members ?? [this.root]).some(({ isDisabled }) => !isDisabled)) this.refresh();
  };

  /** Catches up outside an edit. A deep refresh also finds changes that no validator has reported. */
  refresh(isDeep = false): void {
    this.exclusively(() => {
      if (isDeep || this.form.disabled) this.root.scan(true);
      this.update();
    });
    if (!this.isBusy) this.statuses.announce();
  }

  /** Forgets the requests that failed, so that the user need not edit a field to try again. */
  retryFailed(): void {
    for (const call of this.run.calls) call.retryIfFailed();
    this.serverErrors.dropRetriable();
  }

  /** Looks for changes to a form that is disabled as a whole, of which `emitEvent: false` leaves no sign at all. */
  poll(): void {
    if (this.form.enabled) return;
    this.exclusively(() => {
      this.root.scan(true);
      if (!this.root.memos) this.update();
    });
  }

  /** Whether a signal that a rule read has changed. In an effect, it makes that effect depend on them all. */
  hasStaleReads(): boolean {
    this.reads();
    return !this.run.calls.every((call) => call.isCurrent());
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    this.scheduler.update([]);
    if (this.root.release() && this.form.enabled) this.form.setErrors(this.form.errors);
  }

  private exclusively(work: () => void): void {
    if (this.isBusy || this.isDestroyed) return;
    this.isBusy = true;
    try {
      untracked(work);
    } finally {
      this.isBusy = false;
    }
  }

  private update(current?: ControlSlot): void {
    const { root, affected, verdicts } = this;
    // Signals are looked at once for each edit, by the form's own validator, and whenever there is no edit.
    const mayBeStale = !current || this.hasNewReads || (current === root && this.hasStaleReads());
    verdicts.share(mayBeStale || !root.memos ? this.find(mayBeStale) : verdicts.findings, affected, this.hasNewRoutes);
    this.hasNewReads = this.hasNewRoutes = false;
    this.statuses.apply(affected, current);
    if (affected.size) affected.clear();
    this.state.notify();
    this.onUpdate?.();
  }

  private find(mayBeStale: boolean): Findings {
    const { run, serverErrors } = this;
    const hadCalls = run.calls.length > 0;
    const pending = run.pass(!mayBeStale);
    this.scheduler.update(pending, !this.isHurried);
    if (hadCalls || run.calls.length) this.reads.set({});
    serverErrors.update();
    this.root.link.notices = serverErrors.unplaced;
    const failures = serverErrors.placed.length ? run.failures.concat(serverErrors.placed) : run.failures;
    return { failures, demands: run.demands, pending };
  }
}
