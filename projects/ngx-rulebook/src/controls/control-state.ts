import { type WritableSignal, signal, untracked } from '@angular/core';
import { type AbstractControl, type ControlEvent, FormResetEvent, FormSubmittedEvent } from '@angular/forms';
import type { ɵFormPlace as FormPlace, ɵRefusedPart as RefusedPart } from 'ngx-rulebook/core';
import type { Field, ResultSource, SubFormView } from '../field/field';
import { type Key, childrenOf, isContainer } from './children';

export type { ResultSource };

/** Hears of a control's events. `isWhole` says that it is a group's own, as when a control is added or replaced. */
type Watcher = (isWhole: boolean) => void;

/** The form inside a control's value accessor. */
export interface InnerForm extends SubFormView {
  readonly group: AbstractControl;
  /** Its place in the binding that `linkSubForm` gives it. */
  readonly top: FormPlace;
  /** The part of the control's value that a server's error is about. */
  readonly partAt: typeof RefusedPart.at;
}

const states = /* @__PURE__ */ new WeakMap<AbstractControl, ControlState>();

/** What this library knows of a control. It lives as long as the control does. */
export function stateOf(control: AbstractControl): ControlState {
  let state = states.get(control);
  if (!state) states.set(control, (state = new ControlState(control)));
  return state;
}

/** A reactive control as a field: it holds what `errors` cannot, and turns the control's events into a signal. */
export class ControlState implements Field {
  sources: readonly ResultSource[] = [];
  declare subForm?: InnerForm;
  // These are made on demand, since most controls of a large form are never asked for them.
  #revision?: WritableSignal<object>;
  #submittedSignal?: WritableSignal<boolean>;
  #watchers?: Set<Watcher>;
  #stopListening?: () => void;
  /** What `check` last saw. */
  #seen?: unknown[];

  constructor(readonly control: AbstractControl) {}

  get parent(): ControlState | undefined {
    const { parent } = this.control;
    return parent ? stateOf(parent) : undefined;
  }

  get submitted(): WritableSignal<boolean> {
    return (this.#submittedSignal ??= signal(false));
  }

  children(): [Key, Field][] | undefined {
    const control = this.subForm?.group ?? this.control;
    return isContainer(control) ? childrenOf(control).map(([key, child]) => [key, stateOf(child)]) : undefined;
  }

  track(): void {
    (this.#revision ??= signal({}))();
  }

  notify(): void {
    if (this.#revision) untracked(() => this.#revision?.set({}));
  }

  setSubmitted(isSubmitted: boolean): void {
    untracked(() => {
      this.submitted.set(isSubmitted);
    });
  }

  check(): void {
    const { parent, touched, dirty, status, errors, validator } = this.control;
    const now = [parent, touched, dirty, status, errors, validator];
    if (now.every((part, index) => part === this.#seen?.[index])) return;
    // An `ngModel`'s control joins its form after it is drawn.
    if (parent !== this.#seen?.[0] && this.#watchers?.size) this.#connect(this.#watchers);
    this.#seen = now;
    this.notify();
    this.parent?.check();
  }

  /** Follows the events of the control and of those above it, until the returned function is called. */
  watch(watcher: Watcher = () => undefined): () => void {
    const watchers = (this.#watchers ??= new Set());
    if (watchers.add(watcher).size === 1) this.#connect(watchers);
    return () => {
      if (!watchers.delete(watcher) || watchers.size) return;
      this.#stopListening?.();
      // It holds the control's validators, and through them a binding that may be destroyed.
      this.#seen = undefined;
      this.setSubmitted(false);
    };
  }

  #connect(watchers: ReadonlySet<Watcher>): void {
    const { control } = this;
    const stopListening = this.#stopListening;
    let wasJustReset = false;
    const tell = (isWhole: boolean): void => {
      for (const watcher of watchers) watcher(isWhole);
    };
    const stopAbove = this.parent?.watch((isWhole) => {
      if (isWhole) tell(true);
    });
    const subscription = control.events.subscribe((event: ControlEvent) => {
      if (event instanceof FormResetEvent) {
        this.setSubmitted(false);
        // Angular reports a submit after its handler has run, even if the handler reset the form.
        wasJustReset = true;
        queueMicrotask(() => (wasJustReset = false));
      } else if (event instanceof FormSubmittedEvent && !wasJustReset) {
        this.setSubmitted(true);
      }
      this.notify();
      tell(event.source === control && 'value' in event);
    });
    this.#stopListening = (): void => {
      subscription.unsubscribe();
      stopAbove?.();
    };
    stopListening?.();
  }
}

/** A list without one of its items. */
export function without<T>(list: readonly T[], item: T): T[] {
  return list.filter((other) => other !== item);
}
