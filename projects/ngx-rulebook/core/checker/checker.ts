import type { Call } from '../async/call';
import { Pass, type PassOptions } from '../async/pass';
import type { Path, RuleResult } from '../report/result';
import { blocks } from '../report/severity';
import type { RunOptions } from '../run/options';
import { toNode } from '../tree/all';
import type { RuleNode } from '../tree/node';
import type { AnyRule } from '../tree/rule';
import { Shares } from './findings';
import type { FormPlace } from './form-place';
import { matcher, view } from './reads';
import type { Requests } from './requests';
import type { Signals } from './signals';
import { type Locate, ServerErrors, noteForm } from './server-errors';

/** Says of a form's value what fails, what is pending and what is required, and keeps the requests for that under way. */
export class Checker<Owner = unknown> {
  /** The failures of the last check, followed by the server's errors that have a field. */
  failures: readonly RuleResult[] = [];
  /** The calls that the last check rests on. */
  calls: readonly Call[] = [];
  /** How many submits and steps are waiting. While there are any, async rules skip their debounce. */
  waiters = 0;
  readonly serverErrors: ServerErrors;
  /** Whoever replaces it marks the root as changed. */
  rule: RuleNode;
  protected readonly passOptions: PassOptions;
  /** Made when the first async rule is met. */
  private requests: Requests | undefined;
  private readonly shares: Shares<Owner>;
  private waiting: readonly Call[] = [];
  private isAfresh = false;

  constructor(
    readonly root: FormPlace<Owner>,
    rule: AnyRule,
    private readonly options: RunOptions,
    private readonly signals: Signals,
    /** Told when an answer or a signal calls for another check. */
    private readonly onStale: () => void,
  ) {
    const watch = (call: Call): unknown => {
      if (!this.isAfresh) return signals.read(call, call.invoke.bind(call));
      // Nobody has seen which signals a new call reads, so the next check makes it again.
      call.isOutdated ??= (): boolean => !this.isAfresh;
      return call.invoke();
    };
    const { tags, services } = options;
    this.rule = toNode(rule);
    this.passOptions = { tags, services, maxFailures: Infinity, wantsDemands: true, view, matcher, watch };
    this.serverErrors = new ServerErrors(root);
    this.shares = new Shares(root);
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
    return (
      this.root.isChanged ||
      this.waiting.some(({ state }) => state !== 'pending') ||
      this.calls.some((call) => call.isOutdated?.())
    );
  }

  /** Runs the rules, and gives the places of which they now say something else. */
  check(): FormPlace<Owner>[] {
    const { root, serverErrors } = this;
    root.isChanged = false;
    const { failures, waiting, demands, calls } = new Pass(this.rule, root, this.passOptions);
    const support = waiting.at(0)?.task?.support;
    if (support) this.requests ??= new support.Requests(this.signals, this.options.concurrency, this.onStale);
    this.requests?.update(waiting, calls, !this.waiters);
    serverErrors.update();
    this.calls = calls;
    this.waiting = waiting;
    this.failures = failures.concat(serverErrors.placed);
    return this.shares.update({ failures: this.failures, waiting, demands });
  }

  /** Runs only one place's rules, and starts no request. A full check must follow. */
  checkOnly(place: FormPlace<Owner>): void {
    this.shares.updateOne(place, new Pass(this.rule, this.root, this.passOptions, place.path));
  }

  /** Checks with no memory but for async answers, and with the application's code in ordinary conditions. */
  checkAfresh(): FormPlace<Owner>[] {
    this.requests?.dropDoubtful();
    this.root.forget();
    this.isAfresh = true;
    const changed = this.check();
    this.isAfresh = false;
    return changed;
  }

  /** Has the next check ask again what could not be checked, so that the user need not edit a field to try again. */
  retry(): void {
    this.requests?.retry();
    for (const call of this.calls) if (!call.task && call.state === 'failed') call.state = 'pending';
    this.serverErrors.dropRetriable();
    this.root.isChanged = true;
  }

  /** Has the async calls notice now which of their signals have changed. */
  catchUp(): void {
    this.requests?.catchUp();
  }

  /** Notes the form as it is now, for placing the errors that a server will find in it. */
  noteForm(): Locate {
    return noteForm(this.root);
  }

  /** Stops every request, and takes back all that the rules have said. */
  stop(): void {
    this.requests?.update([], []);
    this.serverErrors.set([]);
    this.serverErrors.update();
    this.failures = this.calls = this.waiting = [];
  }
}

function isInside(path: Path, outer: Path): boolean {
  return outer.every((key, index) => String(key) === String(path[index]));
}
