import { type Field, brief, fieldsOf, textOf } from './order';
import { needsAnswer, passes, passesOwnValidator } from './rules';
import type { Attempt, Outcome, Send, Story } from './story';

export const INVARIANTS = {
  sent: 'The action gets only what was on screen at a press, and what a fresh check accepts',
  saved: 'What the user asked to save is saved, or the caller is told why not',
  settles: 'Every attempt settles, and a refusal shows until its field is edited or the server answers again',
  focus: 'The focus never moves after the user has moved on',
  work: 'The work stays within a small multiple of the steps and rows',
};

export interface Fault {
  readonly invariant: keyof typeof INVARIANTS;
  readonly text: string;
}

/** What the page shows once all has come to rest. */
export interface Sight {
  readonly isSubmitting: boolean;
  readonly isOnEmptySummary: boolean;
  messagesAt(field: Field): string;
}

/** What one step, attempt or answer may cost. Runs are for each field. */
const BUDGET = { runs: 2, requests: 1, renders: 3 };

const OUTCOME_OF = { success: 'submitted', refusal: 'rejected', outage: 'failed' } as const;

/** Judges each thing as it happens. It throws nothing, since the library would catch that. */
export class Invariants {
  readonly faults: Fault[] = [];
  /** Angular does not run its validators on a locked field, so one that failed under a lock may count until that ends. */
  private isDoubted = false;
  private hasFocusMoved = false;

  constructor(private readonly story: Story) {}

  fail(invariant: Fault['invariant'], text: string) {
    if (this.faults.some((fault) => fault.invariant === invariant)) return;
    this.faults.push({ invariant, text });
    this.story.log.push(`  !! ${text}`);
  }

  /** Notes which open attempts have a reason to stop. Call it whenever one may have gained a reason. */
  noteObstacles() {
    const { order, inForce, setup, open, openSubmits, server } = this.story;
    if (setup.lock !== 'nothing' && openSubmits.length) {
      this.isDoubted ||= inForce.some((field) => !passesOwnValidator(field, textOf(order, field)));
    }
    for (const attempt of open) {
      const isDraft = attempt.kind === 'draft';
      const mayBlock = (field: Field, text = textOf(order, field)) =>
        !passes(field, text, isDraft) || (needsAnswer(field, isDraft) && server.failed.has(text));
      attempt.mayBeStopped ||=
        this.isDoubted || this.mayRefusalStop(attempt) || attempt.fields.some((field) => mayBlock(field));
    }
  }

  /** The action has been called, and the story does not have this call yet. */
  onSend({ by, order }: Send) {
    const { story } = this;
    const { refusal, now } = story;
    const objection = this.objectionTo(by);
    if (brief(order) !== brief(story.order)) this.fail('sent', `the screen has ${brief(story.order)}`);
    if (objection) this.fail('sent', `${by.name} was sent although ${objection}`);
    if (story.sending.length) this.fail('sent', 'two actions run at once');
    if (by.outcome || story.sends.some((send) => send.by === by)) this.fail('sent', `${by.name} was over`);
    if (by.twin) this.fail('sent', `${by.name} should have shared the result of ${by.twin.name}`);
    const isAsRefused = refusal?.send.at.changes === now.changes && refusal.send.at.retries === now.retries;
    const isOtherIntent = refusal?.send.by.kind === 'publish' && by.kind !== 'publish';
    if (isAsRefused && by.kind !== 'draft' && !isOtherIntent)
      this.fail('sent', 'nothing has changed since the server refused this');
  }

  /** `value` is what a submit that succeeded has resolved with. */
  onOutcome(attempt: Attempt, outcome: Outcome, value?: unknown) {
    const { now, sends } = this.story;
    const { name, at } = attempt;
    const [wasEdited, wasReset] = [now.edits > at.edits, now.resets > at.resets];
    const own = sends.find(({ by }) => by === attempt);
    if (own && outcome !== (own.reply && OUTCOME_OF[own.reply])) {
      this.fail('saved', `${name} is ${outcome}, but its action's reply is ${own.reply ?? 'still to come'}`);
    }

    if (outcome === 'passed') {
      const objection = this.objectionTo(attempt);
      if (objection) this.fail('sent', `${name} passed although ${objection}`);
    } else if (outcome === 'edited') {
      if (!wasEdited) this.fail('saved', `${name} is edited, but the user has changed nothing since`);
    } else if (outcome === 'invalid' || outcome === 'stopped') {
      if (wasReset) return;
      if (wasEdited && outcome === 'invalid') this.fail('saved', `${name} does not say that an edit ended it`);
      if (!wasEdited && !attempt.mayBeStopped) this.fail('saved', `${name} is ${outcome}, but nothing blocks`);
    } else {
      const explains = (send: Send) =>
        send.reply && OUTCOME_OF[send.reply] === outcome && (outcome !== 'submitted' || value === send.by.name);
      if (!attempt.sends.some((send) => explains(send) && this.standsFor(send, attempt))) {
        this.fail('saved', `${name} is ${outcome}, but what it asked for was not sent`);
      }
    }
  }

  /** Something other than the user has moved the focus. */
  onFocus(target: string) {
    const { attempts, now } = this.story;
    this.hasFocusMoved = true;
    if (!attempts.some(({ kind, at }) => kind !== 'autosave' && at.presses === now.presses)) {
      this.fail('focus', `the focus went to ${target}, but the user's last press did not ask for a submit or a step`);
    }
  }

  onRest(sight: Sight) {
    const { openSubmits, setup, order, refusal } = this.story;
    const isBusy = openSubmits.length > 0;
    if (sight.isSubmitting !== isBusy) {
      this.fail('settles', `submitting() is ${String(sight.isSubmitting)} with ${openSubmits.length} submits open`);
    }
    if (this.hasFocusMoved && !isBusy && sight.isOnEmptySummary) this.fail('focus', 'the focus is on an empty summary');
    this.hasFocusMoved = false;
    this.isDoubted &&= isBusy;

    // A disabled control shows no messages.
    if (isBusy && (setup.lock === 'controls' || setup.lock === 'form')) return;
    for (const field of fieldsOf(order)) {
      const shown = (sight.messagesAt(field).match(/Refusal \d+ of \w+\./g) ?? []).join(' ');
      const due = refusal?.messages.get(field) ?? '';
      if (shown !== due) this.fail('settles', `${field} shows "${shown}" in place of "${due}"`);
    }
  }

  /** The server has answered everything. `events` counts the steps and those answers. */
  onEnd(events: number) {
    const { open, attempts, work, server, order } = this.story;
    const fields = fieldsOf(order).length;
    const size = events + attempts.length;
    if (work.isFrozen) this.fail('work', 'the page freezes');
    else if (open.length) this.fail('settles', `${open[0].name} never settles`);
    if (work.runs > BUDGET.runs * size * fields) this.fail('work', `${work.runs} runs of a rule for ${size} events`);
    if (server.requests > BUDGET.requests * (size + fields)) {
      this.fail('work', `${server.requests} requests for ${size} events`);
    }
    if (work.renders > BUDGET.renders * size) this.fail('work', `${work.renders} change detections for ${size} events`);
  }

  /** Why an attempt must not go through now, if there is a reason. */
  private objectionTo({ at, fields, kind }: Attempt) {
    const { now, order, server } = this.story;
    const isDraft = kind === 'draft';
    if (now.edits > at.edits) return 'the user has edited the form since';
    if (now.resets > at.resets) return 'the form has been reset or destroyed since';
    const failing = fields.find((field) => !passes(field, textOf(order, field), isDraft));
    if (failing) return `${failing} is not valid`;
    const unasked = fields.find((field) => needsAnswer(field, isDraft) && !server.answered.has(textOf(order, field)));
    return unasked && `${unasked} has had no answer`;
  }

  /** A change that was undone may or may not count as one, so this goes by the value. */
  private mayRefusalStop({ kind, fields }: Attempt) {
    const { refusal, order, now } = this.story;
    if (!refusal || !fields.some((field) => refusal.messages.has(field))) return false;
    return kind === 'next' || (refusal.at.retries === now.retries && brief(refusal.send.order) === brief(order));
  }

  /** Whether a call of the action carried what an attempt asked for, be it that attempt's own call or one that it shares. */
  private standsFor(send: Send, { kind, at }: Attempt) {
    const wasOnScreen = this.story.orders.slice(at.changes).some((order) => brief(order) === brief(send.order));
    return send.by.kind === kind && send.at.resets === at.resets && send.at.edits <= at.edits && wasOnScreen;
  }
}
