import type { ɵFormPlace as FormPlace, ɵPurpose as Purpose, ɵWaiter as Waiter } from 'ngx-rulebook/core';
import { outsideAngular } from '../checker/injection';
import type { FormAdapter, OwnValidators, Reach, Verdict } from './form-adapter';

/** How often Angular's own async validators are looked at, since they may end without an event. */
const POLL_MS = 20;

/** Angular keeps a control pending for ever if its async validator fails. After this many looks, it is asked directly. */
const MOST_POLLS = 500;

/** A parser that makes a new instance each time has every fresh check ask again, so only this many may do that. */
const MOST_FRESH_CHECKS = 3;

interface Member extends Reach {
  /** Only a form with controls of its own has any. */
  readonly validators: OwnValidators | undefined;
}

/** The forms that one attempt checks, as a flat list. It sleeps until they have a verdict, and wakes nobody else. */
export class Scope implements Waiter {
  members: readonly Member[] = [];
  /** Every member that it has had, by its part. */
  readonly #known = new Map<FormPlace, Member>();
  #isClosed = false;
  /** The form's value when the members were gathered. Rows that come and go bring their bindings with them. */
  #gatheredFor: unknown;
  #awake: (() => void) | undefined;
  #failure: { readonly error: unknown } | undefined;
  #polls = 0;
  #freshChecks = 0;
  readonly #form: FormAdapter;
  readonly #parts: readonly FormPlace[];
  readonly #enter: ((reach: Reach) => void) | undefined;

  /** `enter` is told once of each part that is reached. */
  constructor(
    form: FormAdapter,
    parts: readonly FormPlace[] = [form.checker.root],
    readonly purpose: Purpose = {},
    enter?: (reach: Reach) => void,
  ) {
    this.#form = form;
    this.#parts = parts;
    this.#enter = enter;
  }

  get forms(): FormAdapter[] {
    return [...new Set(this.members.map(({ form }) => form))];
  }

  get areRulesPending(): boolean {
    return this.members.some(({ form, part }) => form.checker.isPendingIn(part, this));
  }

  /** Whether something is already known to stop the attempt. */
  hasFailed(): boolean {
    const failed = this.members.filter(({ validators }) => validators?.hasFailed());
    return failed.length > 0 || this.#isBlocked;
  }

  /** Lists all that its parts reach, the innermost first. */
  gather(): void {
    const found = new Map<FormPlace, Member>();
    const isFound = (place: FormPlace | undefined): boolean => !!place && (found.has(place) || isFound(place.parent));
    const queue = this.#parts.map((part): Reach => ({ form: this.#form, part, role: 'own' }));
    for (const reach of queue) {
      const { form, part } = reach;
      if (isFound(part)) continue;
      // It joins first, since a form that is locked as a whole shows what it holds only to an attempt.
      const member = this.#known.get(part) ?? this.#join(reach);
      found.set(part, member);
      if (member.validators) for (const next of form.formsIn(part)) queue.push(next);
    }
    this.members = [...found.values()].reverse();
    this.#gatheredFor = this.#form.checker.root.snapshot;
  }

  /** Has the next check ask again what could not be checked. That goes down, and never up. */
  retry(): void {
    for (const { form, role } of this.members) if (role !== 'around') form.retry();
  }

  refresh(isAfresh: boolean): void {
    for (const form of this.forms) form.refresh(isAfresh);
  }

  /** Brings the members, and what they say, up to date. */
  update(): void {
    this.gather();
    this.refresh(false);
  }

  /** Resolves when there may be a verdict, or the scope is closed. That is never at once. */
  async whilePending(isPending = (): boolean => this.#verdict() === 'pending'): Promise<void> {
    await Promise.resolve();
    while (!this.#isClosed) {
      if (this.#failure) throw this.#failure.error;
      if (this.#mayHaveOtherForms) this.gather();
      if (!isPending()) return;
      await this.#sleep(isPending);
    }
  }

  /** Trusts no memory: runs every sync rule afresh. The verdict holds until the next `await`. */
  freshVerdict(): Verdict {
    this.update();
    if (!this.areRulesPending && this.#freshChecks < MOST_FRESH_CHECKS) {
      this.refresh(true);
      this.#freshChecks += Number(this.areRulesPending);
    }
    return this.#verdict();
  }

  wake(): void {
    // Under Zone.js, even a promise that resolves in vain costs a change detection.
    if (this.#awake && (this.#failure ?? (!this.areRulesPending || this.#mayHaveOtherForms))) this.#awake();
  }

  fail(error: unknown): void {
    this.#failure ??= { error };
    this.wake();
  }

  close(): void {
    this.#isClosed = true;
    for (const { form } of this.#known.values()) form.checker.removeWaiter(this);
    this.members = [];
    this.wake();
  }

  get #mayHaveOtherForms(): boolean {
    const hasLostForm = this.members.some(({ form }) => form.checker.isStopped);
    return hasLostForm || this.#gatheredFor !== this.#form.checker.root.snapshot;
  }

  get #isBlocked(): boolean {
    return this.members.some(({ form, part }) => form.checker.stops(this, part));
  }

  #verdict(): Verdict {
    if (this.areRulesPending) return 'pending';
    if (this.hasFailed()) return 'failed';
    // A form's status also speaks of the rules that a draft leaves out.
    const isAlone = !!this.purpose.tags || this.#polls >= MOST_POLLS;
    const verdicts = this.members.map(({ validators }) => validators?.verdict(isAlone));
    if (verdicts.includes('failed')) return 'failed';
    return verdicts.includes('pending') ? 'pending' : 'passed';
  }

  #join(reach: Reach): Member {
    const { form, part, role } = reach;
    this.#enter?.(reach);
    const hasControls = role === 'own' || role === 'subForm';
    const member = { ...reach, validators: hasControls ? form.validatorsIn(part, this.wake.bind(this)) : undefined };
    form.checker.addWaiter(this);
    this.#known.set(part, member);
    return member;
  }

  #sleep(isPending: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      let timer: ReturnType<typeof setInterval> | undefined;
      this.#awake = (): void => {
        this.#awake = undefined;
        clearInterval(timer);
        resolve();
      };
      const poll = (): void => {
        this.#polls++;
        this.#form.checker.forWaiters(() => {
          if (!isPending()) this.wake();
        });
      };
      if (!this.areRulesPending) timer = outsideAngular(this.#form.injector, () => setInterval(poll, POLL_MS));
    });
  }
}
