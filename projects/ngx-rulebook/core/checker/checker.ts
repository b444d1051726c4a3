import { Answers } from '../answers/answers';
import { type Call, type CallOptions, NONE } from '../answers/call';
import { withFixedPath } from '../answers/moving-paths';
import { Pass, type PassOptions } from '../answers/pass';
import type { Signals } from '../answers/signals';
import type { Path, RuleResult } from '../report/result';
import { blocks } from '../report/severity';
import type { RunOptions } from '../run/options';
import { toNode } from '../tree/all';
import type { RuleNode } from '../tree/node';
import type { AnyRule } from '../tree/rule';
import { Shares } from './findings';
import type { FormPlace } from './form-place';
import { matcher, view } from './reads';
import { type Locate, ServerErrors, noteForm } from './server-errors';

/** Says of a form's value what fails, what is pending and what is required, and keeps the requests for that under way. */
export class Checker<Owner = unknown> {
  /** A new list for each check. The paths in it change as rows move, so only `failures` may be kept or shown. */
  found: readonly RuleResult[] = [];
  /** How many submits and steps are waiting. While there are any, async rules skip their debounce. */
  waiters = 0;
  readonly serverErrors: ServerErrors;
  /** Whoever replaces it marks the root as changed. */
  rule: RuleNode;
  protected readonly answers: Answers;
  protected readonly options: CallOptions & PassOptions;
  private readonly shares: Shares<Owner>;
  private waiting: readonly Call[] = NONE;
  private lastRead: readonly RuleResult[] | undefined;
  private isStopped = false;

  /** `onAnswers` is told when answers call for another check. */
  constructor(
    readonly root: FormPlace<Owner>,
    rule: AnyRule,
    { tags, services, concurrency }: RunOptions,
    onAnswers: () => void,
    signals?: Signals,
  ) {
    this.rule = toNode(rule);
    this.options = { tags, services, concurrency, maxFailures: Infinity, wantsDemands: true, view, matcher };
    this.answers = new Answers(this.options, onAnswers, signals);
    this.serverErrors = new ServerErrors(root);
    this.shares = new Shares(root);
  }

  /** The failures of the last check, followed by the server's errors that have a field. */
  get failures(): readonly RuleResult[] {
    return (this.lastRead ??= this.found.map(withFixedPath));
  }

  /** Whether an async rule has yet to answer, for this place or one inside it. */
  isPendingIn({ path }: FormPlace): boolean {
    return this.waiting.some((call) => isInside(call.path, path));
  }

  isBlockedIn({ path }: FormPlace): boolean {
    return this.failures.some((failure) => blocks(failure) && isInside(failure.path, path));
  }

  /** Whether an answer has come, or the value or a signal that a rule read has changed, since the last check. */
  get isStale(): boolean {
    return this.root.isChanged || this.answers.isStale;
  }

  /** Runs the rules, and gives the places of which they now say something else. */
  check(): FormPlace<Owner>[] {
    const { root, serverErrors } = this;
    root.isChanged = false;
    const { failures, waiting, demands, calls } = new Pass(this.rule, root, this.answers, this.options);
    // A rule may have ended its own binding.
    if (this.isStopped) return [];
    this.answers.want(waiting, calls, !this.waiters);
    serverErrors.update();
    this.waiting = waiting;
    this.found = failures.concat(serverErrors.placed);
    this.lastRead = undefined;
    return this.shares.update({ failures: this.found, waiting, demands });
  }

  /** Runs only one place's rules, and starts no request. A full check must follow. */
  checkOnly(place: FormPlace<Owner>): void {
    const pass = new Pass(this.rule, this.root, this.answers, this.options, place.path);
    if (!this.isStopped) this.shares.updateOne(place, pass);
  }

  /** Checks with no memory but for async answers. */
  checkAfresh(): FormPlace<Owner>[] {
    this.root.revise();
    return this.check();
  }

  /** Has the next check ask again what could not be checked, so that the user need not edit a field to try again. */
  retry(): void {
    this.answers.retry();
    this.serverErrors.dropRetriable();
    this.root.isChanged = true;
  }

  /** Has the next check ask a field's async rules again, whatever they have answered. */
  reload(place: FormPlace<Owner>): void {
    this.answers.reload(place);
  }

  /** Notes the form as it is now, for placing the errors that a server will find in it. */
  noteForm(): Locate {
    return noteForm(this.root);
  }

  /** Stops every request, and takes back all that the rules have said. */
  stop(): void {
    this.isStopped = true;
    this.answers.stop();
    this.serverErrors.set([]);
    this.serverErrors.update();
    this.found = this.lastRead = this.waiting = NONE;
  }
}

function isInside(path: Path, outer: Path): boolean {
  return outer.every((key, index) => String(key) === String(path[index]));
}
