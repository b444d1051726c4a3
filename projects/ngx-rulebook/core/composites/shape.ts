import type { RuleNode } from '../tree/node';
import { MOST_LAZY_RULES } from '../tree/search';

/** What the rules for one place in the data say of its parts, in all their branches and whatever their conditions. */
export interface Shape {
  /** The fields that are named, each with its rules. */
  readonly fields: Map<string, RuleNode[]>;
  /** The rules for every row of a list. */
  readonly rows: RuleNode[];
  /** The rules for every value of a record. */
  readonly values: RuleNode[];
  /** Whole values that `equals` or `oneOf` asks for. */
  readonly samples: unknown[];
  /** A date may stand here, which can be `{ year, month, day }`. */
  takesDate: boolean;
}

const shapes = /* @__PURE__ */ new WeakMap<RuleNode, Shape>();

export function shapeOf(rule: RuleNode): Shape {
  let shape = shapes.get(rule);
  if (!shape) shapes.set(rule, (shape = readShape(rule)));
  return shape;
}

function readShape(root: RuleNode): Shape {
  const shape: Shape = { fields: new Map(), rows: [], values: [], samples: [], takesDate: false };
  const name = (field: string, ...rules: RuleNode[]): void => {
    shape.fields.set(field, [...(shape.fields.get(field) ?? []), ...rules]);
  };
  const here = new Set([root]);
  let lazyRules = 0;
  for (const { kind, params, branches } of here) {
    if (kind === 'lazy' && ++lazyRules > MOST_LAZY_RULES) {
      throw new RangeError('strict cannot see to the end of these rules. Have lazy give a rule that is made once.');
    }
    if (kind === 'byKey') name(String(params['key']));
    if (kind === 'equals') shape.samples.push(params['expected']);
    // `oneOf` keeps its values as a list.
    if (kind === 'oneOf') for (const sample of params['allowed'] as unknown[]) shape.samples.push(sample);
    shape.takesDate ||=
      kind === 'minDate' || kind === 'maxDate' || (kind === 'ofType' && params['expected'] === 'date');
    for (const { key, rule } of branches?.() ?? []) {
      if (key === undefined) here.add(rule);
      else if (kind === 'each') shape.rows.push(rule);
      else if (kind === 'eachValue') shape.values.push(rule);
      else name(key, rule);
    }
  }
  return shape;
}
