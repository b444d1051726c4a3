import type { FormValidation } from 'ngx-rulebook';
import { Invariants } from './invariants';
import { type Field, type Order, brief } from './order';
import { rulesFor } from './rules';
import type { Setup } from './steps';
import { type Attempt, type Kind, type Outcome, type Send, Story } from './story';

/** What a page uses of its binding, whatever the kind of its form. */
export type Binding = Pick<FormValidation, 'submit' | 'submitting' | 'retry' | 'settled'> & {
  check(...parts: string[]): Promise<boolean>;
};

const OPTIONS = {
  save: undefined,
  publish: { intent: 'publish', markPristine: true },
  draft: { tags: ['draft'] },
  autosave: { quiet: true },
};

/** What a page calls to submit and to go to the next step. It writes each call into the story, and has it judged. */
export class Application {
  readonly story: Story;
  readonly invariants: Invariants;
  readonly rules: ReturnType<typeof rulesFor>;

  constructor(setup: Setup) {
    this.story = new Story(setup);
    this.invariants = new Invariants(this.story);
    this.rules = rulesFor(this.story.server, this.story.work);
  }

  submit(binding: Binding, kind: keyof typeof OPTIONS, toOrder: (value: unknown) => Order) {
    const attempt = this.begin(kind, this.story.inForce);
    const action = (value: unknown) => this.send(attempt, toOrder(value));
    return this.story.work
      .guard(() => binding.submit(action, OPTIONS[kind]))
      .then(
        (result) => {
          if (result.status === 'submitted') this.end(attempt, 'submitted', result.value);
          else this.end(attempt, result.status === 'invalid' ? (result.reason ?? 'invalid') : 'rejected');
        },
        (error: unknown) => {
          this.endWithError(attempt, error);
        },
      );
  }

  /** The step is all of the form but the note. */
  next(binding: Binding) {
    const fields = this.story.inForce.filter((field) => field !== 'note');
    const attempt = this.begin('next', fields);
    this.story.work
      .guard(() => binding.check('name', 'extra', 'rows'))
      .then(
        (hasPassed) => {
          this.end(attempt, hasPassed ? 'passed' : 'stopped');
        },
        (error: unknown) => {
          this.endWithError(attempt, error);
        },
      );
  }

  private begin(kind: Kind, fields: Field[]) {
    const { attempts, now, sending, log } = this.story;
    const name = `${kind} #${attempts.length + 1}`;
    const attempt: Attempt = { name, kind, at: now, fields, sends: sending, mayBeStopped: false };
    this.pair(attempt);
    attempts.push(attempt);
    log.push(`  ${name} is called`);
    this.invariants.noteObstacles();
    return attempt;
  }

  /** Notes who has to share whose result. While no action runs, only the library knows which of several submits does. */
  private pair(attempt: Attempt) {
    const { openSubmits, sending, now } = this.story;
    const sender = sending.at(0)?.by;
    const running = sender ? [sender] : openSubmits;
    const asksTheSame = ({ kind, at }: Attempt) =>
      kind === attempt.kind && at.changes === now.changes && at.resets === now.resets;
    const isInTheWay = ({ kind }: Attempt) => kind !== attempt.kind && kind !== 'autosave';
    if (running.every(asksTheSame) && !openSubmits.some(isInTheWay)) attempt.twin = running.at(0);
    if (!sender || sender.kind === attempt.kind) return;
    for (const waiting of openSubmits) if (waiting.kind === attempt.kind) waiting.twin = attempt;
  }

  private send(by: Attempt, order: Order) {
    const { story } = this;
    story.log.push(`  ${by.name} sends ${brief(order)}`);
    return new Promise<string>((resolve, reject) => {
      const send: Send = { by, order, at: story.now, resolve: resolve.bind(null, by.name), reject };
      this.invariants.onSend(send);
      story.sends.push(send);
      for (const { sends } of story.open) sends.push(send);
    });
  }

  private end(attempt: Attempt, outcome: Outcome, value?: unknown) {
    attempt.outcome = outcome;
    this.story.log.push(`  ${attempt.name} is ${outcome}`);
    this.invariants.onOutcome(attempt, outcome, value);
  }

  private endWithError(attempt: Attempt, error: unknown) {
    // The server's outage is a response, so an `Error` is the library's.
    if (error instanceof Error) this.invariants.fail('settles', `${attempt.name} throws ${error.stack ?? ''}`);
    this.end(attempt, 'failed');
  }
}
