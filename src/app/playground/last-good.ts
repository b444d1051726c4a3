import { type Signal, linkedSignal } from '@angular/core';

export interface Reading<T> {
  /** What was read from the last text that had no mistake. */
  value: T | undefined;
  /** What is wrong with the present text. */
  mistake?: string;
}

/** Reads a text as it changes. While `read` throws, the last good value stays in force. */
export function lastGood<T>(text: Signal<string>, read: (text: string) => T): Signal<Reading<T>> {
  return linkedSignal<string, Reading<T>>({
    source: text,
    computation: (source, previous) => {
      try {
        return { value: read(source) };
      } catch (error) {
        return { value: previous?.value.value, mistake: error instanceof Error ? error.message : String(error) };
      }
    },
  });
}
