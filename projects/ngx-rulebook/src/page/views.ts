import { type WritableSignal, signal } from '@angular/core';
import type { Field } from '../field/field';

/** Gives the views of one kind that draw a field now. This is how the components of a field find each other. */
export type Views<V> = (field: Field) => WritableSignal<readonly V[]>;

function views<V>(): Views<V> {
  const lists = new WeakMap<Field, WritableSignal<readonly V[]>>();
  return (field) => {
    let list = lists.get(field);
    if (!list) lists.set(field, (list = signal([])));
    return list;
  };
}

/** An input, or a custom control. */
export interface InputView {
  /** The element that has the form directive. */
  readonly host: HTMLElement;
  /** The element that takes the focus. */
  element(): HTMLElement;
  /** The name that the template gave it, if any. */
  label(): string | undefined;
  /** Hands its field the text that it shows. With `isQuiet`, it must not disturb a user who is typing. */
  takeUpText(isQuiet: boolean): void;
}

/** An `<rb-results>`. */
export interface ResultsView {
  readonly host: HTMLElement;
  show(): 'all' | 'errors' | 'warnings';
  /** What it shows now. */
  state(): { readonly lines: readonly unknown[]; readonly hasError: boolean };
}

/** An `<rb-summary>`, as the way to give it the focus. */
export type SummaryView = () => void;

export const inputsOf = /* @__PURE__ */ views<InputView>();
export const resultsOf = /* @__PURE__ */ views<ResultsView>();
export const summariesOf = /* @__PURE__ */ views<SummaryView>();
