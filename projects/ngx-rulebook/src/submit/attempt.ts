import { untracked } from '@angular/core';
import { type ɵFormNote as FormNote, type ɵFormPlace as FormPlace, ɵholdsTag as holdsTag } from 'ngx-rulebook/core';
import { outsideAngular } from '../checker/injection';
import type { FormAdapter, Reach } from './form-adapter';
import type { SubmitOptions, SubmitResult } from './form-validation';
import { Scope } from './scope';
import { UserWatch } from './user-watch';

type Result = SubmitResult<unknown>;

/** What a call of `submit` or `check` asks for. */
export interface Request {
  readonly parts: readonly FormPlace[];
  readonly options: SubmitOptions;
  /** Calls the action with the form as it is, and deals with the answer. A step has none. */
  readonly send?: (attempt: Attempt, sent: FormNote) => Promise<Result>;
}

/** One press of a button, from the call of `submit` or `check` to its result. */
export class Attempt {
  /** It is `waiting` until its turn comes, which for a submit is when the one before it has settled. */
  state: 'waiting' | 'checking' | 'sending' | 'settled' = 'waiting';
  /** The form has been reset or destroyed since it was sent, so the server's answer is not about it. */
  isOutdated = false;
  readonly result: Promise<Result>;
  #resolve!: (result: Result | Promise<Result>) => void;
  #reject!: (error: unknown) => void;
  readonly #scope: Scope;
  readonly #releases: (() => void)[] = [];
  #user: UserWatch | undefined;
  /** The form as it was at the call, and later as it was sent. */
  #note: FormNote | undefined;
  /** The last of the form's values that was found to be as noted. */
  #sameValue: unknown;
  readonly #form: FormAdapter;
  readonly #onEnd: (attempt: Attempt) => void;

  /** `onEnd` is told once, when the attempt no longer has the form. */
  constructor(
    form: FormAdapter,
    readonly request: Request,
    onEnd: (attempt: Attempt) => void,
  ) {
    this.#form = form;
    this.#onEnd = onEnd;
    this.result = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.#scope = new Scope(form, request.parts, request.options, this.#enter.bind(this));
  }

  /** Fixes what is in force, calls `announce`, and then starts from what the user sees. */
  open(announce: () => void): void {
    const { request } = this;
    const isQuiet = !!request.options.quiet;
    try {
      this.#scope.gather();
      const { members } = this.#scope;
      requireTags(request.options.tags, this.#scope.forms);
      // From here on the application hears of things, and may submit again.
      announce();
      for (const { form, part, role } of members) {
        if (role === 'around') continue;
        form.prepare(part, isQuiet);
        if (request.send && !isQuiet && !part.parent) form.state.setSubmitted(true);
      }
      this.#form.settle();
      this.#note ??= this.#form.checker.noteForm();
      if (this.state !== 'settled')
        this.#user = outsideAngular(this.#form.injector, () => new UserWatch(this.#form, this.noticeEdit.bind(this)));
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Takes its turn. */
  start(): void {
    if (this.state !== 'waiting') return;
    this.state = 'checking';
    this.#run().catch(this.#fail.bind(this));
  }

  /** Whether the form is still what this attempt is for. */
  get isCurrent(): boolean {
    return !this.isOutdated && (this.#note?.isTrueOf(this.#form.checker.root) ?? true);
  }

  /** Gives way to another attempt, whose result is then this one's too. */
  follow(other: Attempt): void {
    // The user has asked for the same thing again.
    if (other.#user) other.#user.hasMovedOn = false;
    this.#settle(other.result);
  }

  /** Ends it if the user has just changed a value, which it would otherwise learn only after the event. */
  noticeEdit(): void {
    if (this.#isUnsent && this.#user?.hasEdited()) this.#settle({ status: 'invalid', reason: 'edited' });
  }

  /** The form has been reset, or is gone. What has been sent cannot be called back, and still gets its result. */
  cancel(isGone: boolean): void {
    this.isOutdated = true;
    if (this.#isUnsent) this.#settle({ status: 'invalid' });
    if (isGone) this.#end();
  }

  /** Takes the user to the first failure, unless they have moved on. */
  showFailure(): void {
    const { parts, options, send } = this.request;
    if (!options.quiet && !this.#user?.hasMovedOn) this.#form.focusFailure(send ? undefined : parts);
  }

  get #isUnsent(): boolean {
    return this.state === 'waiting' || this.state === 'checking';
  }

  async #run(): Promise<void> {
    this.#scope.retry();
    this.#scope.refresh(false);
    if (this.#scope.hasFailed() && this.#scope.areRulesPending) this.showFailure();
    while (this.#isUnsent) {
      await this.#scope.whilePending();
      untracked(() => {
        this.#form.settle();
        this.noticeEdit();
        const verdict = this.#isUnsent ? this.#scope.freshVerdict() : 'pending';
        // Nothing is awaited between the last check and the action, so the value cannot change unchecked.
        if (verdict !== 'pending' && this.#isUnsent) this.#conclude(verdict === 'passed');
      });
    }
  }

  #conclude(hasPassed: boolean): void {
    const { send } = this.request;
    if (!hasPassed) this.showFailure();
    if (!hasPassed || !send) {
      this.#settle(hasPassed ? { status: 'submitted', value: undefined } : { status: 'invalid' });
      return;
    }
    this.state = 'sending';
    this.#scope.close();
    this.#user?.ignoreEdits();
    this.#note = this.#form.checker.noteForm();
    send(this, this.#note).then(this.#settle.bind(this), this.#fail.bind(this));
  }

  #enter(reach: Reach): void {
    reach.form.beforeAttempt(reach, !!this.request.options.quiet);
    this.#releases.push(reach.form.lock.hold(this.#catchesFields.bind(this)));
  }

  /** Whether a field that is switched off now is so for this attempt. After an edit, it is the user's choice. */
  #catchesFields(): boolean {
    if (this.#isUnsent) return !this.#user?.hasEdited();
    // A lock asks for each of its fields.
    const { snapshot } = this.#form.checker.root;
    if (snapshot !== this.#sameValue && this.isCurrent) this.#sameValue = snapshot;
    return snapshot === this.#sameValue;
  }

  #settle(result: Result | Promise<Result>): void {
    this.#resolve(result);
    this.#end();
  }

  #fail(error: unknown): void {
    this.#reject(error);
    this.#end();
  }

  #end(): void {
    if (this.state === 'settled') return;
    this.state = 'settled';
    this.#scope.close();
    this.#user?.stop();
    this.#onEnd(this);
    for (const release of this.#releases) release();
  }
}

/** A misspelt tag would leave no rule to stop the submit. */
function requireTags(tags: readonly string[] = [], forms: readonly FormAdapter[]): void {
  const unknown = tags.find((tag) => !forms.some(({ checker }) => holdsTag(checker.rule, tag)));
  if (unknown !== undefined) throw new Error(`submit was given the tag "${unknown}", which no rule of this form has.`);
}
