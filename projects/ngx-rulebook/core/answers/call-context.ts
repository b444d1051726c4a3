import type { Outputs } from '../report/report';
import type { Path } from '../report/result';
import { serviceGetter } from '../run/context';
import { pathOf } from '../run/position';
import { WAITING } from '../tree/node';
import type { AsyncRuleContext, RuleContext } from '../tree/rule';
import type { Call, Read } from './call';
import type { Request } from './request';

/** The context that the application's code gets in a pass. It tells its call of all that is read through it. */
export class CallContext implements AsyncRuleContext {
  constructor(
    private readonly call: Call,
    private readonly request?: Request,
  ) {}

  get parent(): unknown {
    const { call } = this;
    if (!call.frame) return call.options.outside?.parent;
    return call.view(this.read(({ frame }) => frame?.holder, call.frame.level - 1));
  }

  get root(): unknown {
    const { call } = this;
    return call.options.outside ? call.options.outside.root : call.view(this.read(({ root }) => root));
  }

  get path(): Path {
    const { call } = this;
    this.read(({ path }) => path.join());
    return [...(call.options.outside?.path ?? []), ...pathOf(call.frame, call.key)];
  }

  get outputs(): Outputs {
    const { call } = this;
    this.read(({ outputs }) => Object.keys(outputs).join());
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
    // Sync code is typed without the signal, and so is the only code that has no request.
    return this.request?.signal as AbortSignal;
  }

  /** `level` is the length of the path of the value that is read. */
  private read(read: Read, level = 0): unknown {
    const { call } = this;
    call.reach = Math.min(call.reach, level);
    return call.note(read);
  }
}
