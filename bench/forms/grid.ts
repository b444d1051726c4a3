import { FormArray, FormControl, FormGroup, type ValidatorFn, Validators } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import { check, each, maxLength, min, range, required, rules, unique } from 'ngx-rulebook/core';
import { assertAgree } from '../support/race';
import { isRequired } from './forms';

export interface Line {
  sku: string;
  name: string;
  qty: number;
  price: number;
}

export type LineForm = FormGroup<{ [K in keyof Line]: FormControl<Line[K] | null> }>;
export type GridForm = FormGroup<{ lines: FormArray<LineForm> }>;

export interface Grid {
  readonly form: GridForm;
  /** The keys of all errors in the form. */
  readonly failing: () => string[];
}

/** One way to check an order's lines. With `across`, no SKU may repeat and the total has a limit. */
export interface GridApproach {
  readonly name: string;
  grid(lines: readonly Line[], across: boolean): Grid;
}

export const MOST_TOTAL = 1e7;

export const linesOf = (length: number, seed = 0): Line[] =>
  Array.from({ length }, (_, row) => ({
    sku: `SKU-${seed}-${row}`,
    name: `Article ${row + seed}`,
    qty: 1 + ((row + seed) % 9),
    price: 1 + ((row + seed) % 50),
  }));

const totalOf = (lines: readonly Line[]): number => lines.reduce((sum, { qty, price }) => sum + qty * price, 0);

type FieldValidators = Partial<Record<keyof Line, ValidatorFn[]>>;

function formOf(lines: readonly Line[], own: FieldValidators = {}, across: ValidatorFn[] = []): GridForm {
  const rowOf = ({ sku, name, qty, price }: Line): LineForm =>
    new FormGroup({
      sku: new FormControl(sku, own.sku),
      name: new FormControl(name, own.name),
      qty: new FormControl(qty, own.qty),
      price: new FormControl(price, own.price),
    });
  return new FormGroup({ lines: new FormArray(lines.map(rowOf), across) });
}

function withFailing(form: GridForm): Grid {
  const { lines } = form.controls;
  const controls = (): { errors: object | null }[] => [
    lines,
    ...lines.controls.flatMap((row) => [row, ...Object.values(row.controls)]),
  ];
  return { form, failing: () => controls().flatMap(({ errors }) => Object.keys(errors ?? {})) };
}

const rowRules = each(
  rules<Line>({
    sku: [required(), maxLength(20)],
    name: [required(), maxLength(80)],
    qty: [required(), range(1, 99)],
    price: [required(), min(0)],
  }),
);
const rowsOnly = rules<{ lines: Line[] }>({ lines: rowRules });
const wholeOrder = rules<{ lines: Line[] }>({
  lines: [rowRules, unique('sku'), check('total', (lines: Line[]) => totalOf(lines) <= MOST_TOTAL)],
});

export const boundGrid: GridApproach = {
  name: 'bindRules',
  grid(lines, across) {
    const form = formOf(lines);
    bindRules(form, across ? wholeOrder : rowsOnly);
    return withFailing(form);
  },
};

const fieldValidators = {
  sku: [isRequired, Validators.maxLength(20)],
  name: [isRequired, Validators.maxLength(80)],
  qty: [isRequired, Validators.min(1), Validators.max(99)],
  price: [isRequired, Validators.min(0)],
};

const listValidators: ValidatorFn[] = [
  ({ value }): object | null => {
    const skus = (value as Line[]).map(({ sku }) => sku).filter(Boolean);
    return new Set(skus).size < skus.length ? { unique: true } : null;
  },
  ({ value }): object | null => (totalOf(value as Line[]) <= MOST_TOTAL ? null : { total: true }),
];

export const angularGrid: GridApproach = {
  name: 'Validators',
  grid: (lines, across) => withFailing(formOf(lines, fieldValidators, across ? listValidators : [])),
};

/** Builds a grid, and makes sure that it finds each kind of mistake. */
export function checkedGrid(approach: GridApproach, length: number, across = true): Grid {
  const grid = approach.grid(linesOf(length), across);
  const [first, second, third] = linesOf(3, 1);
  grid.form.patchValue({ lines: [first, { ...second, sku: first.sku, name: '' }, { ...third, price: MOST_TOTAL }] });
  assertAgree(approach.name, grid.failing(), across ? ['required', 'total', 'unique'] : ['required']);
  grid.form.setValue({ lines: linesOf(length) });
  assertAgree(approach.name, grid.failing(), []);
  return grid;
}
