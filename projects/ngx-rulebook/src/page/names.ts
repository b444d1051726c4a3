import { InjectionToken, afterEveryRender } from '@angular/core';
import type { Field } from '../field/field';
import { LabelReader } from './labels';
import { hasParts } from './parts';
import { elementsOf } from './screen-order';
import { inputsOf } from './views';

/** What the page calls a field. */
export interface Name {
  readonly label: string;
  /** The name of the group around it, which tells apart fields that have one label. */
  readonly group: string;
  readonly hasParts: boolean;
}

const lastNames = /* @__PURE__ */ new WeakMap<Field, Name>();

/** What the page calls a field, or last called it if it is now on another step or tab. */
export function nameOf(field: Field, labels: LabelReader): Name | undefined {
  const input = inputsOf(field)().at(0);
  const name = input
    ? {
        label: input.label() ?? labels.ofControl(input.host),
        group: labels.ofGroup([input.host]),
        hasParts: hasParts(input.host),
      }
    : { label: labels.ofGroup(elementsOf(field)), group: '', hasParts: false };
  if (name.label) lastNames.set(field, name);
  return lastNames.get(field) ?? (input && name);
}

/** Takes a field that has just been drawn, and notes its name once it is on the page, against the time when it is not. */
export const NOTE_NAME = /* @__PURE__ */ new InjectionToken<(field: Field) => void>('NoteName', {
  factory(): (field: Field) => void {
    const waiting = new Set<Field>();
    afterEveryRender(() => {
      const labels = new LabelReader();
      for (const field of waiting) {
        // The content of a closed tab is drawn off the page, where it may be apart from its label.
        if (inputsOf(field)().some(({ host }) => !host.isConnected)) continue;
        nameOf(field, labels);
        waiting.delete(field);
      }
    });
    return (field) => {
      if (!lastNames.has(field)) waiting.add(field);
    };
  },
});
