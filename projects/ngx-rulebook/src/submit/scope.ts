import type { ɵFormPlace as FormPlace, ɵWaiter as Waiter } from 'ngx-rulebook/core';
import { outsideAngular } from '../checker/injection';
import type { FormAdapter, OwnValidators, Reach, Verdict } from './form-adapter';
import { formsOf, hasOwnControls, reachOf } from './reach';

/** How often Angular's own async validators are looked at, since they may end without an event. */
const POLL_MS = 20;

/** Angular keeps a control pending for ever if its async validator fails. After this many looks, it is asked directly. */
const MOST_POLLS = 500;

/** A parser that makes a new instance each time has every fresh check ask again, so only this many may do that. */
const MOST_FRESH_CHECKS = 3;

interface Member extends Reach {
  readonly validators: OwnValidators | undefined;
}

interface ScopeOptions {
  readonly tags?: readonly string[];
  /** Told once of each part that is reached. */
  readonly enter?: (reach: Reach) => void;
}

/** The forms that one attempt checks, as a flat list. It sleeps until they have a verdict, and wakes nobody else. */
export class Scope implements Waiter {
  readonly tags: readonly string[] | undefined;
  members: readonly Member[] = [];
  isClosed = false;
  private readonly entered = new WeakSet<FormPlace>();
  private readonly waits = new Map<FormAdapter, () => void>();
  /** The form's value when the members were gathered. Rows that come and go bring their bindings with them. */
  private gatheredFor: unknown;
  private awake: (() => void) | undefined;
  private failure: { readonly error: unknown } | undefined;
  private polls = 0;
  private freshChecks = 0;

  constructor(
    private readonly form: FormAdapter,
    private readonly parts: readonly FormPlace[],
    private readonly options: ScopeOptions = {},
  ) {
    this.tags = options.tags;
  }

  get areRulesPending(): boolean {
    return this.members.some(({ form, part }) => form.checker.isPendingIn(part, this));
  }

  /** Whether something is already known to stop the attempt. */
  hasFailed(): boolean {
    const failed = this.members.filter(({ validators }) => validators?.hasFailed());
    return failed.length > 0 || this.isBlocked;
  }

  gather(): void {
    const { waits, entered } = this;
    const before = new Map(this.members.map((member) => [member.part, member]));
    const reaches = reachOf(this.form, this.parts, (reach) => {
      if (!entered.has(reach.part)) this.options.enter?.(reach);
      entered.add(reach.part);
    });
    this.members = reaches.map((reach) => {
      const known = before.get(reach.part);
      before.delete(reach.part);
      return known ?? this.memberFor(reach);
    });
    for (const { validators } of before.values()) validators?.stop();
    for (const form of formsOf(reaches)) if (!waits.has(form)) waits.set(form, form.checker.wait(this));
    this.gatheredFor = this.form.checker.root.snapshot;
  }

  refresh(isAfresh: boolean): void {
    for (const form of formsOf(this.members)) form.refresh(isAfresh);
  }

  /** Resolves when there may be a verdict, or the scope is closed. That is never at once. */
  async whilePending(isPending = (): boolean => this.verdict() === 'pending'): Promise<void> {
    await Promise.resolve();
    while (!this.isClosed) {
      if (this.failure) throw this.failure.error;
      if (this.mayHaveOtherForms) this.gather();
      if (!isPending()) return;
      await this.sleep(isPending);
    }
  }

  /** Trusts no memory: runs every sync rule afresh. The verdict holds until the next `await`. */
  freshVerdict(): Verdict {
    this.gather();
    this.refresh(false);
    if (!this.areRulesPending && this.freshChecks < MOST_FRESH_CHECKS) {
      this.refresh(true);
      if (this.members.some(({ form, part }) => form.checker.isPendingIn(part, this))) this.freshChecks++;
    }
    return this.verdict();
  }

  wake(): void {
    // Under Zone.js, even a promise that resolves in vain costs a change detection.
    if (this.awake && (this.failure ?? (!this.areRulesPending || this.mayHaveOtherForms))) this.awake();
  }

  fail(error: unknown): void {
    this.failure ??= { error };
    this.wake();
  }

  close(): void {
    this.isClosed = true;
    for (const leave of this.waits.values()) leave();
    for (const { validators } of this.members) validators?.stop();
    this.members = [];
    this.wake();
  }

  private get mayHaveOtherForms(): boolean {
    const hasLostForm = this.members.some(({ form }) => form.checker.isStopped);
    return hasLostForm || this.gatheredFor !== this.form.checker.root.snapshot;
  }

  private get isBlocked(): boolean {
    return this.members.some(({ form, part }) => form.checker.stops(this, part));
  }

  private verdict(): Verdict {
    if (this.areRulesPending) return 'pending';
    if (this.hasFailed()) return 'failed';
    // A form's status also speaks of the rules that a draft leaves out.
    const isAlone = !!this.tags || this.polls >= MOST_POLLS;
    const verdicts = this.members.map(({ validators }) => validators?.verdict(isAlone));
    if (verdicts.includes('failed')) return 'failed';
    return verdicts.includes('pending') ? 'pending' : 'passed';
  }

  private memberFor(reach: Reach): Member {
    const validators = hasOwnControls(reach) ? reach.form.validatorsIn(reach.part, this.wake.bind(this)) : undefined;
    return { ...reach, validators };
  }

  private sleep(isPending: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      let timer: ReturnType<typeof setInterval> | undefined;
      this.awake = (): void => {
        this.awake = undefined;
        clearInterval(timer);
        resolve();
      };
      const poll = (): void => {
        this.polls++;
        this.form.checker.forWaiters(() => {
          if (!isPending()) this.wake();
        });
      };
      if (!this.areRulesPending) timer = outsideAngular(this.form.injector, () => setInterval(poll, POLL_MS));
    });
  }
}
