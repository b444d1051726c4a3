import { type AbstractControl, FormArray, FormControl, FormGroup, FormRecord } from '@angular/forms';
import fc from 'fast-check';
import * as r from 'ngx-rulebook/core';

/** Draws choices from a list of numbers that fast-check made, and so can shrink. Past its end, every choice is the first. */
export class Dice {
  private next = 0;

  constructor(private readonly rolls: readonly number[]) {}

  below(count: number) {
    return (this.rolls.at(this.next++) ?? 0) % count;
  }

  pick<T>(choices: readonly T[]) {
    return choices[this.below(choices.length)];
  }

  times<T>(most: number, make: (index: number) => T) {
    return Array.from({ length: this.below(most + 1) }, (_, index) => make(index));
  }
}

export const rolls = (length: number) =>
  fc.array(fc.noBias(fc.nat(9999)), { minLength: length / 2, maxLength: length, size: 'max' });

type AnyRule = Parameters<typeof r.validate>[0];

export type Shape = 'single' | { fields: Record<string, Shape> } | { row: Shape };

export const KEYS = ['a', 'b', 'c'];

export function shapeOf(dice: Dice, depth = 0): Shape {
  const kind = depth === 0 ? 2 + dice.below(3) : depth >= 3 ? 0 : dice.below(5);
  if (kind < 2) return 'single';
  if (kind === 4) return { row: shapeOf(dice, depth + 1) };
  return { fields: Object.fromEntries(KEYS.slice(dice.below(2)).map((key) => [key, shapeOf(dice, depth + 1)])) };
}

export function singleValue(dice: Dice): unknown {
  const objects = [{ a: '', b: 'x' }, { a: { b: 1 } }, ['x', 'x'], [], fileOf(dice), [fileOf(dice)]];
  return dice.pick(['', '', 'x', 'x', 'long', 'long', 1, 5, '7', null, ...objects]);
}

function fileOf(dice: Dice) {
  return new File(['x'.repeat(dice.below(4))], 'same name');
}

/** Changes something inside a plain object or a list, and says whether the value is one. */
export function changeInPlace(value: unknown, dice: Dice): boolean {
  if (typeof value !== 'object' || !value || value instanceof File) return false;
  const key = Array.isArray(value) ? dice.below(value.length + 1) : dice.pick(KEYS);
  return (
    (dice.below(2) === 0 && changeInPlace(Reflect.get(value, key), dice)) || Reflect.set(value, key, singleValue(dice))
  );
}

/** The shape that each generated control was made for. */
export const shapes = new WeakMap<AbstractControl, Shape>();

export function controlOf(shape: Shape, dice: Dice): AbstractControl {
  let control: AbstractControl;
  if (shape === 'single') {
    control = new FormControl(singleValue(dice), { nonNullable: true });
  } else if ('row' in shape) {
    // Some lists have more rows than there may be requests at once.
    const length = shape.row === 'single' && dice.below(4) === 3 ? 15 + dice.below(20) : dice.below(4);
    control = new FormArray(Array.from({ length }, () => controlOf(shape.row, dice)));
  } else {
    const controls = Object.fromEntries(
      Object.entries(shape.fields).map(([key, field]) => [key, controlOf(field, dice)]),
    );
    control = dice.below(2) ? new FormGroup(controls) : new FormRecord(controls);
  }
  shapes.set(control, shape);
  return control;
}

/** What generated rules take from the spec. */
export interface RuleKit {
  /** Gives an async rule's answer, sooner or later. */
  later<T>(answer: () => T): Promise<T>;
  /** Wraps the rule of every field and row. */
  field(rule: r.RuleLike): r.RuleLike;
  /** A signal, or something else that changes. */
  limit(): number;
  /** State that is not a signal. */
  variable(): number;
  /** Writes a signal. */
  write(): void;
}

const field = (holder: unknown, key: string): unknown => (holder as Record<string, unknown> | null | undefined)?.[key];

/** A number that depends on all of a value. */
function digest(value: unknown) {
  const text = JSON.stringify([value], (_, part: unknown) => (part instanceof File ? part.size : part));
  return Array.from(text).reduce((sum, sign) => (sum * 31 + sign.charCodeAt(0)) % 1009, 0);
}

export function rulesOf(shape: Shape, dice: Dice, kit: RuleKit): r.Rule {
  let count = 0;

  const question = (
    kind: 'sync' | 'async' | 'late' = 'sync',
  ): ((value: unknown, context: r.RuleContext) => boolean) => {
    const key = dice.pick(KEYS);
    const read = dice.pick<(value: unknown, context: r.RuleContext) => unknown>([
      (value) => value,
      (value) => field(value, key),
      (_, { parent }) => field(parent, key),
      (_, { parent }) => field(parent, 'length'),
      (_, { root }) => field(root, key),
      (_, { path }) => path,
      (_, { outputs }) => outputs['found'],
      // A signal that is read after an await cannot be tracked.
      () => (kind === 'late' ? 0 : kit.limit()),
      // Nor can other state, and only sync code is run afresh for it.
      (value) => (kind === 'sync' ? [value, kit.variable()] : 0),
    ]);
    const writes = dice.below(6) === 5;
    const throws = dice.below(12) === 11;
    return (value, context) => {
      const number = digest(read(value, context));
      if (writes) kit.write();
      if (throws && number % 4 === 0) throw new Error('A rule broke.');
      return number % 3 !== 0;
    };
  };

  const options = () =>
    dice.pick<r.RuleOptions>([
      {},
      {},
      {},
      {},
      {},
      {},
      { severity: 'Warning' },
      { at: dice.pick(KEYS) },
      { message: 'Own words.' },
    ]);

  const leaf = (): AnyRule => {
    const name = `rule${count++}`;
    const [ask, askEarly, askLate] = [question(), question('async'), question('late')];
    return dice.pick<() => AnyRule>([
      () => r.required(options()),
      () => r.required(),
      () => r.minLength(2, options()),
      () => r.max(() => kit.limit()),
      () => r.sameAs(dice.pick(KEYS)),
      () => r.unique(dice.pick([undefined, 'b'])),
      () => r.check(name, ask, options()),
      () => r.check(name, ask),
      () =>
        r.checkAsync(name, (value, context) => kit.later(() => askLate(value, context)), {
          ...options(),
          debounceMs: 0,
        }),
      () =>
        r.checkAsync(name, (value, context) => ((ok) => kit.later(() => ok))(askEarly(value, context)), {
          onError: 'warn',
        }),
      () => r.lookup('found', (value) => digest(value) % 4 || null),
      () => r.lookupAsync('found', (value) => kit.later(() => digest(value) % 4 || null)),
    ])();
  };

  // The structure of a value, whose fields may be disabled.
  const inside = (of: Shape, depth: number): AnyRule => {
    const child = (inner: Shape) => kit.field(tree(inner, depth + 1) as r.RuleLike);
    if (of === 'single')
      return dice.below(6) ? leaf() : dice.pick([r.rules({ a: r.required() }), r.each(leaf() as r.Rule)]);
    if ('row' in of) return r.each(child(of.row));
    const fields = Object.fromEntries(KEYS.map((key) => [key, child(of.fields[key] ?? 'single')]));
    return r.rules(fields, dice.times(1, leaf) as r.Rule[]);
  };

  const tree = (of: Shape, depth: number): AnyRule => {
    if (count > 40 || depth > 6) return [];
    const one = () => (dice.below(3) ? tree(of, depth + 1) : leaf()) as r.Rule;
    const two = () => [one(), one()];
    return dice.pick<() => AnyRule>([
      ...Array.from({ length: 8 }, () => () => inside(of, depth)),
      two,
      () => r.all(two(), options()),
      () => r.any(two()),
      () => r.not(leaf() as r.Rule),
      () => r.optional(one()),
      () => r.when(question(), one(), dice.times(1, one)),
      () => r.firstFailure(two()),
      () => r.tiers(two()),
      () =>
        r.firstMatch([
          [question(), one()],
          [leaf() as r.Rule, one()],
        ]),
      () => ((rule) => r.lazy(() => rule))(one()),
      () => r.convert(r.toNumber(), leaf() as r.Rule),
    ])();
  };

  return r.all([inside(shape, 0), tree(shape, 0)]) as r.Rule;
}
