import type { Outputs } from '../report/report';
import type { Key, Path } from '../report/result';
import { serviceGetter } from '../run/context';
import type { RunOptions } from '../run/options';
import { type Frame, pathOf } from '../run/position';
import { type Task, WAITING, withAt } from '../tree/node';
import type { AsyncRuleContext, RuleContext } from '../tree/rule';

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
  /** Invokes sync code, and notes which signals it reads. */
  watch?(call: Call): unknown;
  /** Gives a function to invoke in place of the code's own, which keeps the value from being changed. */
  guard?: (call: Call) => Call['fn'];
}

/** One call of the application's code: what it was given, what it read, and what it answered. */
export class Call {
  state: 'pending' | 'answered' | 'failed' = 'pending';
  /** The answer, or the cause of the failure. */
  result: unknown;
  reads: [Read, Matcher][] = [];
  /** Whether a signal that the code read has changed. */
  isOutdated: (() => boolean) | undefined;
  /** How many calls in a row this one has replaced because a signal changed. */
  repeats = 0;
  readonly isFor: Matcher;
  // Where the latest pass met the call. A row keeps its calls when it moves.
  frame: Frame | undefined;
  key: Key = 0;
  root: unknown;
  outputs: Outputs = {};

  constructor(
    readonly fn: Task['start'],
    readonly task: Task | undefined,
    public value: unknown,
    readonly options: CallOptions,
  ) {
    this.isFor = this.matcher(value);
  }

  /** Where a failure would land. */
  get path(): Path {
    return withAt(pathOf(this.frame, this.key), this.task?.options.at);
  }

  /** Whether all that the code read is still as it was. */
  holds(): boolean {
    return !this.isOutdated?.() && this.reads.every(([read, matches]) => matches(read(this)));
  }

  /** Reads something for the code, whose answer then holds only while that stays the same. */
  note(read: Read): unknown {
    const seen = read(this);
    this.reads.push([read, this.matcher(seen)]);
    return seen;
  }

  view(value: unknown): unknown {
    return this.options.view?.(this, value) ?? value;
  }

  invoke(controller?: AbortController): unknown {
    this.reads = [];
    return (this.options.guard?.(this) ?? this.fn)(this.view(this.value), new CallContext(this, controller));
  }

  private matcher(seen: unknown): Matcher {
    return this.options.matcher?.(this, seen) ?? ((now): boolean => Object.is(now, seen));
  }
}

class CallContext implements AsyncRuleContext {
  constructor(
    private readonly call: Call,
    private readonly controller: AbortController | undefined,
  ) {}

  get parent(): unknown {
    const { call } = this;
    return call.frame ? call.view(call.note(({ frame }) => frame?.holder)) : call.options.outside?.parent;
  }

  get root(): unknown {
    const { call } = this;
    return call.options.outside ? call.options.outside.root : call.view(call.note(({ root }) => root));
  }

  get path(): Path {
    const { call } = this;
    call.note(({ path }) => path.join());
    return [...(call.options.outside?.path ?? []), ...pathOf(call.frame, call.key)];
  }

  get outputs(): Outputs {
    const { call } = this;
    call.note(({ outputs }) => Object.keys(outputs).join());
    return new Proxy(call.outputs, {
      get(_, name: string): unknown {
        const found = call.note(({ outputs }) => outputs[name]);
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- a signal to the run, which needs no stack
        if (found === WAITING) throw WAITING;
        return found;
      },
    });
  }

  get get(): RuleContext['get'] {
    return serviceGetter(this.call.options.services);
  }

  get signal(): AbortSignal {
    // Sync code is typed without the signal, and so is the only code that has no controller.
    return this.controller?.signal as AbortSignal;
  }
}
