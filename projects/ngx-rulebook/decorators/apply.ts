import type { Effect } from './decoration';
import { register, registerUnowned } from './registry';

/** Makes a decorator that serves both protocols: the standard one, and that of `experimentalDecorators`. */
export function decorator(name: string, effect: Effect): (target: unknown, where?: unknown, more?: unknown) => unknown {
  const misplaced = (): TypeError =>
    new TypeError(
      `@${name} goes on a public instance field or getter${effect.kind === 'skip' ? '' : ', or on a class'}.`,
    );
  const onClass = (type: unknown): void => {
    if (effect.kind === 'skip' || typeof type !== 'function') throw misplaced();
    register(type, { effect });
  };

  const experimental = (target: unknown, key: unknown, more: unknown): void => {
    // A static member comes with its class, a method with its function, and a parameter with its index.
    const isMethod = typeof more === 'object' && more !== null && 'value' in more;
    if (typeof target !== 'object' || !target || typeof key !== 'string' || isMethod || typeof more === 'number') {
      throw misplaced();
    }
    register(target, { field: key, effect });
  };

  const standard = (context: ClassMemberDecoratorContext): unknown => {
    const { kind, name: field, metadata } = context;
    if (context.static || context.private || typeof field !== 'string' || kind === 'method' || kind === 'setter') {
      throw misplaced();
    }
    if (metadata) {
      register(metadata, { field, effect });
      return undefined;
    }
    const announce = registerUnowned({ field, effect });
    function initialize(this: unknown, value?: unknown): unknown {
      // An initializer's `this` is the new instance.
      announce(this as object);
      return value;
    }
    // Unlike added initializers, those that a field's decorators return run in the order in which they are written.
    if (kind === 'field') return initialize;
    context.addInitializer(initialize);
    return undefined;
  };

  return (target, where, more) => {
    // Only the standard protocol passes an object here, and that is its context.
    const context = typeof where === 'object' ? (where as DecoratorContext) : undefined;
    if (context && context.kind !== 'class') return standard(context);
    if (context || (where === undefined && more === undefined)) onClass(target);
    else experimental(target, where, more);
    return undefined;
  };
}
