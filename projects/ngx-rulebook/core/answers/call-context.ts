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
  readonly #call: Call;
  readonly #request: Request | undefined;

  constructor(call: Call, request?: Request) {
    this.#call = call;
    this.#request = request;
  }

  get parent(): unknown {
    if (!this.#call.frame) return this.#call.options.outside?.parent;
    return this.#call.view(this.#read(({ frame }) => frame?.holder, this.#call.frame.level - 1));
  }

  get root(): unknown {
    return this.#call.options.outside
      ? this.#call.options.outside.root
      : this.#call.view(this.#read(({ root }) => root));
  }

  get path(): Path {
    this.#read(({ path }) => path.join());
    return [...(this.#call.options.outside?.path ?? []), ...pathOf(this.#call.frame, this.#call.key)];
  }

  get outputs(): Outputs {
    const call = this.#call;
    this.#read(({ outputs }) => Object.keys(outputs).join());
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
    return serviceGetter(this.#call.options.services);
  }

  get signal(): AbortSignal {
    // Sync code is typed without the signal, and so is the only code that has no request.
    return this.#request?.signal as AbortSignal;
  }

  /** `level` is the length of the path of the value that is read. */
  #read(read: Read, level = 0): unknown {
    this.#call.reach = Math.min(this.#call.reach, level);
    return this.#call.note(read);
  }
}
