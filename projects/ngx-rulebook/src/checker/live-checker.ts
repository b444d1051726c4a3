import {
  ApplicationRef,
  type EffectRef,
  EnvironmentInjector,
  ErrorHandler,
  type Injector,
  NgZone,
  effect,
  signal,
  untracked,
} from '@angular/core';
import {
  type RunOptions,
  type ɵAnyRule as AnyRule,
  ɵChecker as Checker,
  type ɵFormPlace as FormPlace,
  ɵguarded as guarded,
} from 'ngx-rulebook/core';
import { servicesOf } from '../controls/injection';
import { explainFaults } from './console-messages';
import { readSignals } from './read-signals';

/** A checker that follows the signals which rules read, and tells its adapter when another check is due. */
export class LiveChecker<Owner = unknown> extends Checker<Owner> {
  /** Changes with each check that may have met other signals. */
  private readonly checked = signal({});
  private readonly syncEffect: EffectRef | undefined;

  constructor(
    root: FormPlace<Owner>,
    rule: AnyRule,
    options: RunOptions,
    injector: Injector | undefined,
    onStale: () => void,
  ) {
    super(root, rule, { ...options, services: servicesOf(injector) }, signalsOf(injector), onStale);
    if (typeof ngDevMode === 'undefined' || ngDevMode) this.passOptions.guard = guarded;
    const follow = (): void => {
      this.checked();
      if (this.calls.some((call) => call.isOutdated?.())) untracked(onStale);
    };
    this.syncEffect = injector && untracked(() => effect(follow, { injector, manualCleanup: true }));
  }

  override check(): FormPlace<Owner>[] {
    const hadCalls = this.calls.length;
    const changed = super.check();
    if (hadCalls || this.calls.length) this.checked.set({});
    if (typeof ngDevMode === 'undefined' || ngDevMode) explainFaults(this.root, this.failures);
    return changed;
  }

  override stop(): void {
    super.stop();
    this.syncEffect?.destroy();
  }
}

function signalsOf(injector: Injector | undefined): ConstructorParameters<typeof Checker>[3] {
  return {
    read: readSignals,
    untracked,
    effect:
      injector &&
      ((run): (() => void) => {
        const ref = rootEffect(run, injector);
        return ref.destroy.bind(ref);
      }),
    runEffects(): void {
      if (injector && (typeof ngDevMode === 'undefined' || ngDevMode)) {
        // In development, Angular throws once a hundred notices in a row have each come right after a render, as those of
        // answers do. Making an effect is a notice that comes before one.
        rootEffect(() => undefined, injector).destroy();
      }
      injector?.get(NgZone).run(() => {
        try {
          injector.get(ApplicationRef).tick();
        } catch (error) {
          injector.get(ErrorHandler).handleError(error);
        }
      });
    },
  };
}

/** The effects of a view would wait for as long as that is detached. */
function rootEffect(run: () => void, injector: Injector): EffectRef {
  return effect(run, { injector: injector.get<Injector>(EnvironmentInjector), manualCleanup: true });
}
