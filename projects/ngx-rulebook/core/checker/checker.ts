import { Answers } from '../answers/answers';
import { type CallOptions, NONE } from '../answers/call';
import { withFixedPath } from '../answers/moving-paths';
import { Pass, type PassOptions } from '../answers/pass';
import type { Signals } from '../answers/signals';
import type { RuleResult } from '../report/result';
import { blocks } from '../report/severity';
import type { RunOptions } from '../run/options';
import { toNode } from '../tree/all';
import type { RuleNode } from '../tree/node';
import type { AnyRule } from '../tree/rule';
import { isInside } from './content';
import { type Findings, Shares } from './findings';
import { FormNote, type ObjectFields } from './form-note';
import type { FormPlace } from './form-place';
import { matcher, view } from './reads';
import { type Purpose, ServerErrors } from './server-errors';

/** A submit or a step that waits for a form. While there are any, async rules skip their debounce. */
export interface Waiter {
  readonly purpose: Purpose;
  /** Told when the findings, or the form's own status, may have changed. */
  wake(): void;
  /** Told when a check that an answer or a signal has caused throws. */
  fail(error: unknown): void;
}

type Verdicts = Pick<Findings, 'failures' | 'waiting'>;

/** What a checker needs to know beside its rule. */
export interface CheckerOptions extends RunOptions {
  readonly fields: ObjectFields;
}

/** Says of a form's value what fails, what is pending and what is required, and keeps the requests for that under way. */
export class Checker<Owner = unknown> {
  /** A new list for each check. The paths in it change as rows move, so only `failures` may be kept or shown. */
  found: readonly RuleResult[] = [];
  isStopped = false;
  readonly serverErrors: ServerErrors;
  /** Whoever replaces it marks the root as changed. */
  rule: RuleNode;
  protected readonly answers: Answers;
  protected readonly options: CallOptions & PassOptions;
  /** Each with what its tags' rules have found, if it has tags. */
  protected readonly waiters = new Map<Waiter, Verdicts | undefined>();
  readonly #shares: Shares<Owner>;
  readonly #fields: ObjectFields;
  #lastRead: readonly RuleResult[] | undefined;
  #verdicts: Verdicts = { failures: NONE, waiting: NONE };

  /** `onAnswers` is told when answers call for another check. */
  constructor(
    readonly root: FormPlace<Owner>,
    rule: AnyRule,
    { tags, services, concurrency, fields }: CheckerOptions,
    onAnswers: () => void,
    signals?: Signals,
  ) {
    this.rule = toNode(rule);
    this.options = { tags, services, concurrency, maxFailures: Infinity, wantsDemands: true, view, matcher };
    this.answers = new Answers(this.options, onAnswers, signals);
    this.#fields = fields;
    this.serverErrors = new ServerErrors(root, fields);
    this.#shares = new Shares(root);
  }

  /** The failures of the last check, followed by the server's errors that have a field. */
  get failures(): readonly RuleResult[] {
    return (this.#lastRead ??= this.found.map(withFixedPath));
  }

  /** Whether an async rule has yet to answer, for this place or one inside it. With a waiter, one that concerns it. */
  isPendingIn({ path }: FormPlace, waiter?: Waiter): boolean {
    const { waiting } = (waiter && this.waiters.get(waiter)) ?? this.#verdicts;
    return waiting.some((call) => isInside(call.path, path));
  }

  isBlockedIn(place: FormPlace): boolean {
    return blocksIn(place, this.found);
  }

  /** Whether a rule or a server's error in a place stops a waiter. */
  stops(waiter: Waiter, place: FormPlace): boolean {
    const tagged = this.waiters.get(waiter);
    const isBlocked = blocksIn(place, this.#verdicts.failures);
    // A server that has refused the whole may well take a draft.
    return tagged
      ? isBlocked && blocksIn(place, tagged.failures)
      : isBlocked || blocksIn(place, this.serverErrors.stopping(waiter.purpose));
  }

  /** A check must follow. */
  addWaiter(waiter: Waiter): void {
    this.waiters.set(waiter, undefined);
    this.root.isChanged = true;
  }

  removeWaiter(waiter: Waiter): void {
    this.waiters.delete(waiter);
  }

  wakeWaiters(): void {
    for (const waiter of this.waiters.keys()) waiter.wake();
  }

  /** Whether an answer has come, or the value or a signal that a rule read has changed, since the last check. */
  get isStale(): boolean {
    return this.root.isChanged || this.answers.isStale;
  }

  /** Runs the rules, and gives the places of which they now say something else. */
  check(): FormPlace<Owner>[] {
    const { root, serverErrors } = this;
    root.isChanged = false;
    const tagged = this.#checkForTags();
    const { failures, waiting, demands, calls } = new Pass(this.rule, root, this.answers, this.options);
    this.answers.want(
      tagged.reduce((all, pass) => all.concat(pass.waiting), waiting),
      tagged.reduce((all, pass) => all.concat(pass.calls), calls),
      !this.waiters.size,
    );
    // A rule, or a request that was aborted just now, may have ended its own binding.
    if (this.isStopped) return [];
    this.#verdicts = { failures, waiting };
    serverErrors.update((place) => this.isPendingIn(place));
    this.found = failures.concat(serverErrors.placed);
    this.#lastRead = undefined;
    return this.#shares.update({ failures: this.found, waiting, demands });
  }

  /** Runs only one place's rules, and starts no request. A full check must follow. */
  checkOnly(place: FormPlace<Owner>): void {
    const pass = new Pass(this.rule, this.root, this.answers, this.options, place.path);
    if (!this.isStopped) this.#shares.updateOne(place, pass);
  }

  /** Checks with no memory but for async answers. */
  checkAfresh(): FormPlace<Owner>[] {
    this.root.revise();
    return this.check();
  }

  /** Has the next check ask again what could not be checked, so that the user need not edit a field to try again. */
  retry(): void {
    this.answers.retry();
    this.serverErrors.askAgain((place) => {
      this.answers.reload(place);
      return place.allCalls().some(({ task }) => task);
    });
    this.root.isChanged = true;
  }

  /** Has the next check ask a field's async rules again, whatever they have answered. */
  reload(place: FormPlace<Owner>): void {
    this.answers.reload(place);
  }

  /** Notes the form as it is now, or as it was when it had another value. */
  noteForm(value?: unknown): FormNote {
    return new FormNote(this.root, this.#fields, value);
  }

  /** Stops every request, and takes back all that the rules have said. */
  stop(): void {
    this.isStopped = true;
    this.answers.stop();
    this.serverErrors.clear();
    this.serverErrors.update(() => false);
    this.found = this.#lastRead = NONE;
    this.#verdicts = { failures: NONE, waiting: NONE };
    this.wakeWaiters();
  }

  /** A tagged rule needs a pass of its own, since in the whole tree another rule's failure may hold it back. */
  #checkForTags(): Pass[] {
    return [...this.waiters.keys()].flatMap((waiter) => {
      const { tags } = waiter.purpose;
      if (!tags) return [];
      const pass = new Pass(this.rule, this.root, this.answers, { ...this.options, tags });
      if (this.waiters.has(waiter)) this.waiters.set(waiter, pass);
      return pass;
    });
  }
}

function blocksIn({ path }: FormPlace, failures: readonly RuleResult[]): boolean {
  return failures.some((failure) => blocks(failure) && isInside(failure.path, path));
}
