import { DOCUMENT, DestroyRef, Injector, NgZone, type Provider, type ProviderToken, inject } from '@angular/core';
import { type RunOptions, ValidationContext } from 'ngx-rulebook/core';

/** The injector of the current injection context, if there is one. */
export function currentInjector(): Injector | undefined {
  try {
    return inject(Injector);
  } catch {
    return undefined;
  }
}

/** Nobody provides it, so asking for it reaches every injector above. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- a token needs no members
class Unprovided {}

/** Whether an injector, or one above it, has been destroyed. Using it would then throw. */
export function isDestroyed(injector: Injector | undefined): boolean {
  try {
    injector?.get(Unprovided, null);
    // A destroyed component's injector still answers.
    return !!injector?.get(DestroyRef).destroyed;
  } catch {
    return true;
  }
}

/** The injector, for as long as it can be asked. */
export function ifLive(injector: Injector | undefined): Injector | undefined {
  return isDestroyed(injector) ? undefined : injector;
}

/** Runs code whose timers and listeners neither cause a change detection nor hold the application unstable. */
export function outsideAngular<T>(injector: Injector | undefined, code: () => T): T {
  const zone = ifLive(injector)?.get(NgZone, null);
  return zone ? zone.runOutsideAngular(code) : code();
}

/** The page, if there is one. An application that draws nothing may provide an empty object in its place. */
export function documentOf(injector: Injector | undefined): Document | undefined {
  const page = ifLive(injector)?.get(DOCUMENT, null) ?? globalThis.document;
  return 'addEventListener' in Object(page) ? page : undefined;
}

/** Lets rules reach an injector's services. In development, a missing one is logged, since a form shows a neutral message. */
export function servicesOf(injector: Injector | undefined): RunOptions['services'] {
  return typeof ngDevMode === 'undefined' || ngDevMode ? loggingServices(injector) : injector;
}

function loggingServices(injector: Injector | undefined): RunOptions['services'] {
  return {
    get(token: ProviderToken<unknown>): unknown {
      try {
        if (injector) return injector.get(token);
        throw new Error('A rule asked for a service. Pass { injector }, or set the rules up in an injection context.');
      } catch (error) {
        console.error(error);
        throw error;
      }
    },
  };
}

/**
 * Gives a component or a service its own `ValidationContext`, whose rules reach services through its injector.
 *
 * @example
 * providers: [provideValidationContext()]
 */
export function provideValidationContext(): Provider {
  return {
    provide: ValidationContext,
    useFactory: () => new ValidationContext({ services: servicesOf(inject(Injector)) }),
  };
}
