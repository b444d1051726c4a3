import type { Path, RuleResult } from 'ngx-rulebook/core';
import { failuresOf } from '../field/failures';
import type { Field } from '../field/field';
import { LabelReader, labelOfPath } from './labels';
import { nameOf } from './names';
import { elementOfPart, partOf } from './parts';
import { elementsOf, inScreenOrder } from './screen-order';
import { inputsOf } from './views';

/** The failures at one path. */
export interface Entry {
  /** Undefined for a path that has no field, and for the form as a whole. */
  readonly field?: Field;
  readonly path: Path;
  readonly failures: readonly RuleResult[];
}

/** An entry as the user finds it. */
export interface LocatedEntry extends Entry {
  readonly part?: string;
  readonly element?: HTMLElement;
  readonly label: string;
  /** The name of the group around it. */
  readonly group: string;
}

/** Gathers the wanted failures on a field and beneath it. Those for a path with no field stand apart. */
export function entriesOf(field: Field, path: Path, isWanted: (failure: RuleResult) => boolean): Entry[] {
  const children = field.children();
  const failures = failuresOf(field).filter(isWanted);
  if (!children) return failures.length ? [{ field, path, failures }] : [];
  const own = failures.filter((failure) => failure.path.length <= path.length);
  const inside = children.flatMap(([key, child]) => entriesOf(child, [...path, key], isWanted));
  // A group holds the failures of a control that can take no errors, and that control shows them too.
  const isListed = (failure: RuleResult): boolean => inside.some((entry) => entry.failures.includes(failure));
  const strays = failures.filter((failure) => failure.path.length > path.length && !isListed(failure));
  return [
    ...(own.length ? [{ field: path.length ? field : undefined, path, failures: own }] : []),
    ...groupBy(strays, (stray) => JSON.stringify(stray.path)).map(([, same]) => ({
      path: same[0].path,
      failures: same,
    })),
    ...inside,
  ];
}

/** Finds each entry's element and label, and puts the entries in the order of the screen. */
export function locate(entries: readonly Entry[]): LocatedEntry[] {
  const labels = new LabelReader();
  const located = entries.flatMap((entry) => locateOne(entry, labels));
  const namesakes = new Map(groupBy(located, ({ label }) => label));
  return inScreenOrder(located).map((entry) =>
    namesakes.get(entry.label)?.length === 1 ? entry : { ...entry, label: longLabelOf(entry) },
  );
}

/** A control with several inputs gives an entry for each part that fails. */
function locateOne(entry: Entry, labels: LabelReader): LocatedEntry[] {
  const { field, path, failures } = entry;
  const name = field && nameOf(field, labels);
  const label = name?.label ? name.label : labelOfPath(path);
  const whole = { ...entry, element: field && elementsOf(field).at(0), label, group: name?.group ?? '' };
  if (!field || !name?.hasParts) return [whole];

  const host = inputsOf(field)().at(0)?.host;
  return groupBy(failures, (failure) => partOf(failure, field)).map(([part, failures]) => {
    if (!part) return { ...whole, failures };
    const element = host && elementOfPart(host, part);
    const own = element ? labels.ofControl(element) : '';
    const partLabel = own && own !== label ? own : labelOfPath([part]);
    return {
      ...whole,
      failures,
      part,
      path: [...path, part],
      element: element ?? whole.element,
      label: `${label}, ${partLabel}`,
    };
  });
}

/** Tells apart fields with one label: by their group, or by their own hint if the label is the group's. */
function longLabelOf({ field, path, element, label, group }: LocatedEntry): string {
  if (!group || !field) return label;
  if (group !== label) return `${group}, ${label}`;
  const hint = element?.getAttribute('placeholder');
  return `${label}, ${hint?.length ? hint : labelOfPath(path.slice(-1))}`;
}

function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): [K, T[]][] {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups];
}
