import type { AbstractControl } from '@angular/forms';
import type { Path, RuleResult } from 'ngx-rulebook/core';
import { childrenOf, isContainer } from '../controls/children';
import { byScreenOrder, inputsOf } from '../controls/screen';
import { failuresOf } from './angular-errors';
import { labelOf, labelOfPath, legendOf } from './labels';

/** The failures of one field. */
export interface Field {
  /** Undefined for a field that has no control, and for the form as a whole. */
  readonly control?: AbstractControl;
  readonly path: Path;
  readonly failures: readonly RuleResult[];
}

/** A field as the user finds it. */
export interface LocatedField extends Field {
  readonly input: HTMLElement | undefined;
  readonly label: string;
}

/** Gathers the wanted failures on a control and beneath it. Those for a field with no control stand apart. */
export function fieldsOf(control: AbstractControl, path: Path, isWanted: (failure: RuleResult) => boolean): Field[] {
  const children = childrenOf(control);
  const isSingle = !isContainer(control);
  const own: RuleResult[] = [];
  const strays = new Map<string, Field>();
  for (const failure of failuresOf(control).filter(isWanted)) {
    if (isSingle || failure.path.length <= path.length) {
      own.push(failure);
    } else {
      const key = JSON.stringify(failure.path);
      strays.set(key, { path: failure.path, failures: [...(strays.get(key)?.failures ?? []), failure] });
    }
  }
  return [
    ...(own.length ? [{ control: isSingle || path.length ? control : undefined, path, failures: own }] : []),
    ...strays.values(),
    ...children.flatMap(([key, child]) => fieldsOf(child, [...path, key], isWanted)),
  ];
}

/** Finds each field's input and label, and puts the fields in the order of the screen. Those not on it come last. */
export function locate(fields: readonly Field[]): LocatedField[] {
  const uses = new Map<string, number>();
  const located = fields.map((field) => {
    const { control, path } = field;
    const inputs = control ? inputsOf(control) : [];
    const input = inputs.at(0);
    // A group's first input is the place to go, but its label names something else.
    const label = (control && isContainer(control) ? legendOf(inputs) : input && labelOf(input)) ?? '';
    uses.set(label, (uses.get(label) ?? 0) + 1);
    return { ...field, input, label: label || labelOfPath(path) };
  });
  for (const field of located) {
    const legend = field.input && (uses.get(field.label) ?? 0) > 1 ? legendOf([field.input]) : '';
    if (legend && legend !== field.label) field.label = `${legend}, ${field.label}`;
  }
  return located.sort(({ input: a }, { input: b }) => (a && b ? byScreenOrder(a, b) : Number(!a) - Number(!b)));
}
