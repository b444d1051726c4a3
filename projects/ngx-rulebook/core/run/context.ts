import type { Outputs } from '../report/report';
import type { Key, Path } from '../report/result';
import type { RuleContext, Token } from '../tree/rule';
import type { Services } from './options';
import { type Frame, pathOf } from './position';

/** The context of one call of the application's code. It works out only what is asked for. */
export class Context implements RuleContext {
  // Declared only, so that making a context sets each field once.
  declare readonly root: unknown;
  declare readonly outputs: Outputs;
  declare private readonly frame: Frame | undefined;
  declare private readonly key: Key;
  declare private readonly services: Services | undefined;

  constructor(root: unknown, outputs: Outputs, frame: Frame | undefined, key: Key, services: Services | undefined) {
    this.root = root;
    this.outputs = outputs;
    this.frame = frame;
    this.key = key;
    this.services = services;
  }

  get parent(): unknown {
    return this.frame?.holder;
  }

  get path(): Path {
    return pathOf(this.frame, this.key);
  }

  get get(): RuleContext['get'] {
    return serviceGetter(this.services);
  }
}

export function serviceGetter(services: Services | undefined): RuleContext['get'] {
  return <S>(token: Token<S>): S => {
    // Each kind of container has its own type of token, and the token stands for the service's type.
    const service = services?.get(token as never) as S | undefined;
    if (service !== undefined) return service;
    const name = typeof token === 'function' ? token.name : token.toString();
    throw new Error(`No service for ${name}. Add it to the option services or, in Angular, to the injector.`);
  };
}
