import { type Stop, fold } from '../tree/fold';
import type { RuleNode } from '../tree/node';

const DATE_PARTS: readonly string[] = ['year', 'month', 'day'];

const shapes = /* @__PURE__ */ new WeakMap<RuleNode, Shape>();

export function shapeOf(rule: RuleNode): Shape {
  let shape = shapes.get(rule);
  if (!shape) shapes.set(rule, (shape = new Shape(rule)));
  return shape;
}

/** What a rule says of the parts of its value, in all its branches and whatever their conditions. */
export class Shape {
  /** Whole values that `equals` or `oneOf` asks for. */
  readonly samples: unknown[] = [];
  /** The fields that are named, each with its rules. */
  private readonly fields = new Map<string, Part>();
  /** The rules for every row of a list. */
  private readonly rows: Part = { rules: [] };
  /** The rules for every value of a record. */
  private readonly values: Part = { rules: [] };
  /** A date may stand here, which can be `{ year, month, day }`. */
  private takesDate = false;

  constructor(root: RuleNode) {
    fold<Shape>(
      [root],
      this,
      (shape, stop) => shape.add(stop),
      ({ key }) => key === undefined,
    );
    for (const { rules } of this.fields.values()) rules.push(...this.values.rules);
  }

  get hasRows(): boolean {
    return this.rows.rules.length > 0;
  }

  get hasFields(): boolean {
    return this.fields.size > 0 || this.values.rules.length > 0;
  }

  names(key: string): boolean {
    return this.fields.has(key) || this.values.rules.length > 0 || (this.takesDate && DATE_PARTS.includes(key));
  }

  /** The shapes of a field or, with no key, of every row. */
  inside(key?: string): readonly Shape[] {
    const part = key === undefined ? this.rows : (this.fields.get(key) ?? this.values);
    return (part.shapes ??= Array.from(new Set(part.rules), shapeOf));
  }

  private add({ rule, role, key, isCutOff }: Stop): this {
    if (role === 'row') this.rows.rules.push(rule);
    else if (role === 'entry') this.values.rules.push(rule);
    else if (key !== undefined) this.field(key).rules.push(rule);
    else if (!isCutOff) this.addOwn(rule);
    else throw new RangeError('strict cannot see to the end of these rules. Have lazy give a rule that is made once.');
    return this;
  }

  /** Takes up what a rule for the value itself says of its parts. */
  private addOwn({ kind, params }: RuleNode): void {
    if (kind === 'byKey') this.field(String(params['key']));
    if (kind === 'equals') this.samples.push(params['expected']);
    // `oneOf` keeps its values as a list.
    if (kind === 'oneOf') for (const sample of params['allowed'] as unknown[]) this.samples.push(sample);
    this.takesDate ||= kind === 'minDate' || kind === 'maxDate' || (kind === 'ofType' && params['expected'] === 'date');
  }

  private field(key: string): Part {
    const part = this.fields.get(key) ?? { rules: [] };
    this.fields.set(key, part);
    return part;
  }
}

/** The rules for a part of a value. Their shapes are read when the data first goes there, since a tree may contain itself. */
interface Part {
  readonly rules: RuleNode[];
  shapes?: readonly Shape[];
}
