import { untracked } from '@angular/core';
import type { AbstractControl, ValidationErrors } from '@angular/forms';
import {
  type RuleResult,
  type RunOptions,
  ɵResumableRun as ResumableRun,
  ɵSlot as Slot,
  ɵblocks as blocks,
  ɵfinish as finish,
  type ɵtoNode as toNode,
} from 'ngx-rulebook/core';
import { Observable } from 'rxjs';
import { childrenOf, pathTo, rawValueOf } from '../controls/children';
import { type ResultSource, stateOf } from '../controls/control-state';
import { toErrors } from '../controls/errors';

/** One adapter's rules on one control. */
export class ControlCheck implements ResultSource {
  /** A run that `validate` began, and whose async rules have yet to start. */
  private begun: ResumableRun | undefined;
  private failures: readonly RuleResult[] = [];
  private checkedValue: unknown;
  private hasDemand = false;

  constructor(
    private readonly control: AbstractControl,
    private readonly rule: ReturnType<typeof toNode>,
    private readonly services: RunOptions['services'],
  ) {
    const state = stateOf(control);
    state.sources = [...state.sources, this];
  }

  /** Angular does not tell a validator that it was removed or passed over, so what it found is held against the control. */
  get results(): readonly RuleResult[] {
    const { control } = this;
    return this.isCurrent ? this.failures.filter((failure) => !blocks(failure) || control.hasError(failure.name)) : [];
  }

  get isRequired(): boolean {
    return this.isCurrent && this.hasDemand;
  }

  private get isCurrent(): boolean {
    const { value, enabled, validator, asyncValidator } = this.control as AbstractControl<unknown>;
    return enabled && !!(validator ?? asyncValidator) && Object.is(value, this.checkedValue);
  }

  /** Runs the sync rules on the control's present value. */
  validate(): ValidationErrors | null {
    this.begun = this.begin();
    return toErrors(this.failures);
  }

  /** Runs all the rules, but for the sync ones if `validate` has just run them. */
  validateAsync(): Observable<ValidationErrors | null> {
    const { control } = this;
    return new Observable((subscriber) => {
      const run = (this.isCurrent ? this.begun : undefined) ?? this.begin();
      this.begun = undefined;
      const controller = new AbortController();
      const deliver = (failures: readonly RuleResult[]): void => {
        this.publish(failures);
        let heard = 0;
        const listening = control.statusChanges.subscribe(() => heard++);
        subscriber.next(toErrors(failures));
        subscriber.complete();
        listening.unsubscribe();
        // Angular keeps the final status to itself if the check began with `emitEvent: false`, as a template's does.
        if (!heard && !control.pending) control.setErrors(control.errors);
      };
      untracked(() => finish(run, { signal: controller.signal }, true)).then(
        ({ failures }) => {
          if (!subscriber.closed) deliver(failures);
        },
        (error: unknown) => {
          if (!subscriber.closed) subscriber.error(error);
        },
      );
      return () => {
        controller.abort();
      };
    });
  }

  private begin(): ResumableRun {
    const { control, rule, services } = this;
    const top = slotOf(control, rawValueOf(control));
    const outside = {
      // A control has no parent yet when its constructor first validates it.
      get parent(): unknown {
        return control.parent ? rawValueOf(control.parent) : {};
      },
      get root(): unknown {
        return rawValueOf(control.root);
      },
      get path(): (string | number)[] {
        return pathTo(control);
      },
    };
    const run = new ResumableRun(rule, top, {}, { services, outside, wantsDemands: true });
    untracked(() => run.pass());
    this.checkedValue = control.value;
    this.hasDemand = run.demands.some(({ slot }) => slot === top);
    this.publish(run.failures);
    return run;
  }

  private publish(failures: readonly RuleResult[]): void {
    this.failures = failures;
    stateOf(this.control).notify();
  }
}

/** The slots of a control's raw value, with those of disabled controls marked. */
function slotOf(control: AbstractControl, value: unknown, parent?: Slot): Slot {
  const slot = new Slot(value, parent);
  slot.isDisabled = !!parent && control.disabled;
  for (const [key, child] of childrenOf(control)) {
    // A control that has children has an object or a list for its value.
    (slot.children ??= new Map()).set(key, slotOf(child, Reflect.get(value as object, key), slot));
  }
  return slot;
}
