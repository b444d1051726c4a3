import { untracked } from '@angular/core';
import type { AbstractControl, ValidationErrors } from '@angular/forms';
import {
  type Path,
  type RuleResult,
  type RunOptions,
  ɵAsyncRun as AsyncRun,
  type ɵRuleNode as RuleNode,
  ɵblocks as blocks,
  ɵisUnchecked as isUnchecked,
  ɵpartAt as partAt,
  ɵprotectValue as protectValue,
} from 'ngx-rulebook/core';
import { Observable } from 'rxjs';
import { childrenOf, isContainer, pathTo, rawValueOf } from '../controls/children';
import { type ResultSource, stateOf } from '../controls/control-state';
import { toErrors } from '../controls/errors';

/** One adapter's rules on one control. */
export class ControlCheck implements ResultSource {
  /** The run that `validate` began, and whose async rules have yet to start. */
  #begun: AsyncRun | undefined;
  #failures: readonly RuleResult[] = [];
  #checkedValue: unknown;
  #hasDemand = false;
  readonly #options: ConstructorParameters<typeof AsyncRun>[2];
  readonly #control: AbstractControl;
  readonly #rule: RuleNode;

  constructor(control: AbstractControl, rule: RuleNode, services: RunOptions['services']) {
    this.#control = control;
    this.#rule = rule;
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
    this.#options = { services, outside, wantsDemands: true };
    const state = stateOf(control);
    state.sources = [...state.sources, this];
  }

  /** Angular does not tell a validator that it was removed or passed over, so what it found is held against the control. */
  get results(): readonly RuleResult[] {
    return this.#isCurrent
      ? this.#failures.filter((failure) => !blocks(failure) || this.#control.hasError(failure.name))
      : [];
  }

  get isRequired(): boolean {
    return this.#isCurrent && this.#hasDemand;
  }

  retry(): void {
    if (this.results.some(isUnchecked)) this.#control.updateValueAndValidity({ emitEvent: false });
  }

  get #isCurrent(): boolean {
    const { value, enabled, validator, asyncValidator } = this.#control as AbstractControl<unknown>;
    return enabled && !!(validator ?? asyncValidator) && Object.is(value, this.#checkedValue);
  }

  /** Runs the sync rules on the control's present value. */
  validate(): ValidationErrors | null {
    this.#begun = this.#begin();
    return toErrors(this.#failures);
  }

  /** Runs all the rules, but for the sync ones if `validate` has just run them. */
  validateAsync(): Observable<ValidationErrors | null> {
    return new Observable((subscriber) => {
      const run = (this.#isCurrent ? this.#begun : undefined) ?? this.#begin();
      this.#begun = undefined;
      const controller = new AbortController();
      const deliver = (failures: readonly RuleResult[]): void => {
        this.#publish(failures);
        let heard = 0;
        const listening = this.#control.statusChanges.subscribe(() => heard++);
        subscriber.next(toErrors(failures));
        subscriber.complete();
        listening.unsubscribe();
        // Angular keeps the final status to itself if the check began with `emitEvent: false`, as a template's does.
        if (!heard && !this.#control.pending) this.#control.setErrors(this.#control.errors);
      };
      run.finish(controller.signal, true).then(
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

  #begin(): AsyncRun {
    const run = untracked(() => {
      const value = rawValueOf(this.#control);
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        const copies = new Set(copiesIn(this.#control, value));
        this.#options.guard = (call): typeof call.fn => protectValue(call, copies);
      }
      return new AsyncRun(this.#rule, value, this.#options, disabledIn(this.#control));
    });
    this.#checkedValue = this.#control.value;
    this.#hasDemand = run.pass.demands.some((demand) => !Array.isArray(demand) && demand.place === run.top);
    this.#publish(run.pass.failures);
    return run;
  }

  #publish(failures: readonly RuleResult[]): void {
    this.#failures = failures;
    stateOf(this.#control).notify();
  }
}

/** The parts of a control's raw value that were made for its groups and arrays. */
function copiesIn(control: AbstractControl, value: unknown): unknown[] {
  if (!isContainer(control)) return [];
  return [value, ...childrenOf(control).flatMap(([key, child]) => copiesIn(child, partAt(value, [key])))];
}

/** The paths of the disabled controls inside a control. */
function disabledIn(control: AbstractControl): Path[] {
  return childrenOf(control).flatMap(([key, child]) =>
    (child.disabled ? [[]] : disabledIn(child)).map((path) => [key, ...path]),
  );
}
