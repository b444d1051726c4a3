import { type Field, type Order, brief, fieldsOf, textOf } from './order';
import { Server } from './server';
import { type Reply, type Setup, loaded } from './steps';
import { Work } from './work';

/** A point in a sequence, as how often each thing had happened by then. */
export interface Moment {
  /** Changes of the order, whoever made them. */
  readonly changes: number;
  readonly edits: number;
  /** Resets, and the page's end. */
  readonly resets: number;
  readonly retries: number;
  /** Keys and pointers that were pressed. */
  readonly presses: number;
}

/** Each kind of submit has options of its own, and `next` is a `check`. */
export type Kind = 'save' | 'publish' | 'draft' | 'autosave' | 'next';
export type Outcome = 'submitted' | 'rejected' | 'failed' | 'invalid' | 'edited' | 'passed' | 'stopped';

export interface Attempt {
  readonly name: string;
  readonly kind: Kind;
  readonly at: Moment;
  /** The fields that it has to check. */
  readonly fields: readonly Field[];
  /** The calls of the action that were under way at some time in its life. */
  readonly sends: Send[];
  /** Whether something that may stop it was there at some time in its life. */
  mayBeStopped: boolean;
  /** The submit whose result it has to share: a running one that asked for the same, or a later one that also waits. */
  twin?: Attempt;
  outcome?: Outcome;
}

/** A call of the action. */
export interface Send {
  readonly by: Attempt;
  readonly order: Order;
  readonly at: Moment;
  resolve(): void;
  reject(response: unknown): void;
  reply?: Reply;
}

/** The server's last refusal, with the messages that are still due. */
export interface Refusal {
  readonly send: Send;
  readonly at: Moment;
  readonly messages: Map<Field, string>;
}

/** What has happened in one sequence, as the user and the server know it. Nothing here is read from the library. */
export class Story {
  readonly server = new Server();
  readonly work = new Work();
  readonly log: string[] = [];
  /** Every order that has been on screen. */
  readonly orders: Order[];
  readonly attempts: Attempt[] = [];
  readonly sends: Send[] = [];
  refusal: Refusal | undefined;
  now: Moment = { changes: 0, edits: 0, resets: 0, retries: 0, presses: 0 };

  constructor(readonly setup: Setup) {
    this.orders = [loaded(setup)];
  }

  get order() {
    return this.orders[this.now.changes];
  }

  get inForce() {
    return fieldsOf(this.order).filter((field) => field !== 'code' || !this.setup.isCodeOff);
  }

  get open() {
    return this.attempts.filter(({ outcome }) => !outcome);
  }

  get openSubmits() {
    return this.open.filter(({ kind }) => kind !== 'next');
  }

  get sending() {
    return this.sends.filter(({ reply }) => !reply);
  }

  count(what: keyof Moment) {
    this.now = { ...this.now, [what]: this.now[what] + 1 };
  }

  /** Notes a change just before the page gets it, since the page may submit in answer. */
  change(order: Order, by: 'user' | 'application') {
    if (brief(order) === brief(this.order)) return;
    for (const field of fieldsOf(order)) {
      if (textOf(order, field) !== textOf(this.order, field)) this.refusal?.messages.delete(field);
    }
    this.orders.push(order);
    this.count('changes');
    if (by === 'user') this.count('edits');
  }

  reset() {
    this.count('resets');
    this.refusal = undefined;
  }

  /** Notes the server's reply, with the messages that it has if it is a refusal. */
  replied(send: Send, reply: Reply, messages: [Field, string][]) {
    send.reply = reply;
    if (reply === 'outage' || send.at.resets !== this.now.resets) return;
    // The success of a draft says nothing of what the server has refused in the whole.
    if (reply === 'success' && send.by.kind === 'draft' && this.refusal?.send.by.kind !== 'draft') return;
    const due = messages.filter(([field]) => textOf(send.order, field) === textOf(this.order, field));
    this.refusal = reply === 'refusal' ? { send, at: this.now, messages: new Map(due) } : undefined;
  }
}
