import type { Outputs } from '../report/report';
import type { Key, Path } from '../report/result';
import { serviceGetter } from '../run/context';
import type { Services } from '../run/options';
import { type Frame, pathOf } from '../run/position';
import { type Task, withAt } from '../tree/node';
import type { AsyncRuleContext, RuleContext } from '../tree/rule';

/** Thrown through a rule that needs an answer which has not come. It also stands in for a pending output. */
export const WAITING = /* @__PURE__ */ Symbol('waiting');

/** How a form takes part in calls of the application's code. */
export interface Host {
  readonly services?: Services;
  /** What lies around the run's value, when that is one control of a form. */
  readonly outside?: Pick<RuleContext, 'parent' | 'root' | 'path'>;
  /** True has the run list the `required` rules that are in force. */
  readonly wantsDemands?: boolean;
  /** Wraps a value so that reads of it are noted on the call. */
  view?(call: Call, value: unknown): unknown;
  /** Makes the call, and notes on it what else was read. */
  watch?(call: Call, invoke: () => unknown): unknown;
}

/** One call of the application's code: what it was given, what it read, and its answer. */
export class Call {
  state: 'pending' | 'answered' | 'failed' = 'pending';
  /** The answer, or the cause of the failure. */
  result: unknown;
  /** Ways to read again what the code read, each with what it gave then. */
  reads: [read: () => unknown, seen: unknown][] = [];
  /** The answer depends on what earlier rules found. */
  readsOutputs = false;
  /** The last pass that needed this call, and where that pass stood. */
  pass = 0;
  frame: Frame | undefined;
  key: Key = 0;
  root: unknown;
  outputs: Outputs = {};

  constructor(
    readonly fn: Task['start'],
    readonly value: unknown,
    private readonly host: Host,
    /** Tells whoever remembers this call that its answer has come, or never will. */
    readonly onEnd: () => void,
    readonly task?: Task,
  ) {}

  /** Where a failure would land. */
  get path(): Path {
    return withAt(pathOf(this.frame, this.key), this.task?.options.at);
  }

  /** Whether all that the code read is still as it was. */
  isCurrent(): boolean {
    return this.reads.every(([read, seen]) => Object.is(read(), seen));
  }

  /** Has the next pass make this call anew if it blocks for want of an answer. */
  retryIfFailed(): void {
    if (this.state !== 'failed' || this.task?.options.onError === 'warn') return;
    this.state = 'pending';
    this.onEnd();
  }

  note<V>(read: () => V): V {
    const seen = read();
    this.reads.push([read, seen]);
    return seen;
  }

  invoke(signal?: AbortSignal): unknown {
    const { host } = this;
    // Sync code is typed without the signal, and so is the only code that gets none.
    const context = new CallContext(this, host, signal as AbortSignal);
    const invoke = (): unknown => this.fn(context.view(this.value), context);
    this.reads = [];
    return host.watch ? host.watch(this, invoke) : invoke();
  }
}

class CallContext implements AsyncRuleContext {
  constructor(
    private readonly call: Call,
    private readonly host: Host,
    readonly signal: AbortSignal,
  ) {}

  get parent(): unknown {
    const { frame } = this.call;
    return frame ? this.view(frame.holder) : this.host.outside?.parent;
  }

  get root(): unknown {
    return this.host.outside ? this.host.outside.root : this.view(this.call.root);
  }

  get path(): Path {
    const { call } = this;
    call.note(() => call.path.join());
    return [...(this.host.outside?.path ?? []), ...pathOf(call.frame, call.key)];
  }

  get outputs(): Outputs {
    const { call } = this;
    call.readsOutputs = true;
    call.note(() => Object.keys(call.outputs).join());
    return new Proxy(call.outputs, {
      get(_, name: string): unknown {
        const found = call.note(() => call.outputs[name]);
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- a signal to the run, which needs no stack
        if (found === WAITING) throw WAITING;
        return found;
      },
    });
  }

  get get(): RuleContext['get'] {
    return serviceGetter(this.host.services);
  }

  view(value: unknown): unknown {
    return this.host.view ? this.host.view(this.call, value) : value;
  }
}
