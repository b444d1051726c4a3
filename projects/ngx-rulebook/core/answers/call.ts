import type { Outputs } from '../report/report';
import type { Key, Path } from '../report/result';
import type { RunOptions } from '../run/options';
import { type Frame, pathOf } from '../run/position';
import { type Task, withAt } from '../tree/node';
import type { RuleContext } from '../tree/rule';
import { type SignalRead, hasChanged } from './signals';

/** Most calls read nothing, most places have no call and no failure, and one list serves them all. */
export const NONE: readonly never[] = [];

/** Says whether a value is still as it was. */
export type Matcher = (now: unknown) => boolean;

/** Gets something that the application's code has read, as it is now. */
export type Read = (call: Call) => unknown;

/** How a form takes part in calls of the application's code. */
export interface CallOptions extends RunOptions {
  /** What lies around the run's value, when that is one control of a form. */
  readonly outside?: Pick<RuleContext, 'parent' | 'root' | 'path'>;
  /** Decides what counts as the same value. The default is the very same. */
  matcher?(call: Call, seen: unknown): Matcher;
  /** Gives the code a stand-in for a value, which notes what is read of it. */
  view?(call: Call, value: unknown): unknown;
  /** Gives a function to invoke in place of the code's own, which keeps the value from being changed. */
  guard?: (call: Call) => Call['fn'];
}

/** Where a pass stands when it meets a call. */
export interface Site {
  readonly frame: Frame | undefined;
  readonly key: Key;
  readonly root: unknown;
  readonly outputs: Outputs;
}

/** One call of the application's code: what it was given, what it read, and what it answered. `Answers` owns it. */
export class Call implements Site {
  /** An `outdated` call is replaced when a pass next comes by. */
  state: 'pending' | 'answered' | 'failed' | 'outdated' = 'pending';
  /** The answer, or the cause of the failure. */
  result: unknown = undefined;
  /** The signals whose change outdates the call. */
  signals: readonly SignalRead[] = NONE;
  /** Those that the code changes itself, and that it would be a loop to follow. Only a retry looks at them. */
  ownSignals: readonly SignalRead[] = NONE;
  /** The length of the path of the outermost value that the code has looked at through its context. */
  reach = Infinity;
  /** The number of the last pass that used the call. */
  lastPass = 0;
  // The site at which that pass met it. A row keeps its calls when it moves.
  frame: Frame | undefined;
  key: Key;
  root: unknown;
  outputs: Outputs;
  #reads: [Read, Matcher][] | undefined;
  readonly #matchesValue: Matcher | undefined;

  /** `revision` is that of the call's place. */
  constructor(
    readonly fn: Task['start'],
    readonly task: Task | undefined,
    public value: unknown,
    readonly revision: number,
    site: Site,
    readonly options: CallOptions,
  ) {
    this.frame = site.frame;
    this.key = site.key;
    this.root = site.root;
    this.outputs = site.outputs;
    this.#matchesValue = options.matcher?.(this, value);
  }

  /** Where a failure would land. */
  get path(): Path {
    return withAt(pathOf(this.frame, this.key), this.task?.options.at);
  }

  get hasStaleSignal(): boolean {
    return this.signals.length > 0 && this.signals.some(hasChanged);
  }

  moveTo({ frame, key, root, outputs }: Site): void {
    this.frame = frame;
    this.key = key;
    this.root = root;
    this.outputs = outputs;
  }

  /** Whether the code would be given this value again, and would read the same of the data around it. */
  isFor(value: unknown): boolean {
    const isSame = this.#matchesValue ? this.#matchesValue(value) : Object.is(value, this.value);
    return isSame && (this.#reads?.every(([read, matches]) => matches(read(this))) ?? true);
  }

  /** Reads something for the code, whose answer then holds only while that stays the same. */
  note(read: Read): unknown {
    const seen = read(this);
    const matches = this.options.matcher?.(this, seen) ?? ((now): boolean => Object.is(now, seen));
    (this.#reads ??= []).push([read, matches]);
    return seen;
  }

  /** Until it starts, a call goes by what the one before it read, so that more typing there restarts the debounce. */
  noteReadsOf(earlier: Call): void {
    for (const [read] of earlier.#reads ?? NONE) this.note(read);
  }

  view(value: unknown): unknown {
    return this.options.view?.(this, value) ?? value;
  }

  invoke(context: Parameters<Call['fn']>[1]): unknown {
    this.#reads = undefined;
    return (this.options.guard?.(this) ?? this.fn)(this.view(this.value), context);
  }
}
