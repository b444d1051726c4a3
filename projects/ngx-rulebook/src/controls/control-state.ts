import { type WritableSignal, signal, untracked } from '@angular/core';
import {
  type AbstractControl,
  FormControl,
  FormResetEvent,
  FormSubmittedEvent,
  ValueChangeEvent,
} from '@angular/forms';
import type { RuleResult } from 'ngx-rulebook/core';
import { isContainer } from './children';

/** An adapter or a binding, as one control sees it. */
export interface ResultSource {
  /** The failures on the control, of every severity. */
  readonly results: readonly RuleResult[];
  /** A `required` rule is in force. */
  readonly isRequired: boolean;
  /** The control should carry `Validators.required`, which is where Material gets its asterisk. */
  readonly wantsRequiredValidator?: boolean;
  onDisabledChange?(): void;
  /** Asks again whatever could not be checked. */
  retry?(): void;
  /** Asks the application to open the step, tab or panel that holds the control. It never rejects. */
  reveal?(): Promise<void>;
}

const states = /* @__PURE__ */ new WeakMap<AbstractControl, ControlState>();

/** What this library knows of a control. It lives as long as the control does. */
export function stateOf(control: AbstractControl): ControlState {
  let state = states.get(control);
  if (!state) states.set(control, (state = new ControlState(control)));
  return state;
}

/** Where rules leave what `errors` cannot hold, and where the components that show a control find each other. */
export class ControlState {
  sources: readonly ResultSource[] = [];
  /** Whether this library added the control's `Validators.required`, and so may remove it. */
  ownsRequiredValidator = false;
  /** Ways to get the elements that edit the control. */
  inputs: readonly (() => HTMLElement)[] = [];
  /** The ids of the elements that show its messages now. */
  describedBy: readonly string[] = [];
  /** Ways to move the focus to this form's summaries. */
  summaries: readonly (() => void)[] = [];
  // Signals are made on demand, since most controls of a large form are never asked for them.
  private revision: WritableSignal<number> | undefined;
  private submittedSignal: WritableSignal<boolean> | undefined;
  private structure: WritableSignal<object> | undefined;
  private watchers = 0;
  private stopWatching: (() => void) | undefined;
  private wasJustReset = false;
  private glimpse: unknown[] = [];

  constructor(private readonly control: AbstractControl) {
    // The only word of a whole form's `disable({ emitEvent: false })`. It cannot be removed, so it is added once.
    if (control instanceof FormControl) {
      control.registerOnDisabledChange(() => {
        for (const source of this.sources) source.onDisabledChange?.();
      });
    }
  }

  /** Whether this control, as a form, has been submitted since it was last reset. */
  get submitted(): WritableSignal<boolean> {
    return (this.submittedSignal ??= signal(false));
  }

  /** Makes the calling `computed` or template depend on this state, and on the control's own. */
  track(): void {
    (this.revision ??= signal(0))();
  }

  /** Makes the caller depend on which controls this group or array holds, and not on every edit of them. */
  trackStructure(): void {
    (this.structure ??= signal({}))();
  }

  notify(): void {
    const { revision } = this;
    if (!revision) return;
    untracked(() => {
      revision.update((count) => count + 1);
    });
  }

  /** Notices changes that were made with `emitEvent: false`. Components call it when they are checked. */
  check(): void {
    const { touched, dirty, status, errors, validator, parent } = this.control;
    const glimpse = [touched, dirty, status, errors, validator];
    if (glimpse.every((part, index) => part === this.glimpse[index])) return;
    this.glimpse = glimpse;
    this.notify();
    if (parent) stateOf(parent).check();
  }

  /** Follows the events of the control and of those above it, until the returned function is called. */
  watch(): () => void {
    if (!this.watchers++) {
      const { events, parent } = this.control;
      const stopAbove = parent && stateOf(parent).watch();
      const subscription = events.subscribe((event) => {
        this.onEvent(event);
      });
      this.stopWatching = (): void => {
        subscription.unsubscribe();
        stopAbove?.();
        // It holds the control's validators, and through them a binding that may be destroyed.
        this.glimpse = [];
        this.setSubmitted(false);
      };
    }
    return () => {
      if (!--this.watchers) this.stopWatching?.();
    };
  }

  setSubmitted(isSubmitted: boolean): void {
    untracked(() => {
      this.submitted.set(isSubmitted);
    });
  }

  private onEvent(event: unknown): void {
    if (event instanceof FormResetEvent) {
      this.setSubmitted(false);
      // Angular reports a submit after its handler has run, even if the handler reset the form.
      this.wasJustReset = true;
      queueMicrotask(() => (this.wasJustReset = false));
    } else if (event instanceof FormSubmittedEvent && !this.wasJustReset) {
      this.setSubmitted(true);
    } else if (event instanceof ValueChangeEvent && isContainer(event.source)) {
      untracked(() => this.structure?.set({}));
    }
    this.notify();
  }
}

/** Whether a form that holds the control has been submitted. */
export function isSubmitted(control: AbstractControl | null): boolean {
  return !!control && (stateOf(control).submitted() || isSubmitted(control.parent));
}

/** A list without one of its items. */
export function without<T>(list: readonly T[], item: T): T[] {
  return list.filter((other) => other !== item);
}
