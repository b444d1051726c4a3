import { FormArray, FormControl, FormGroup, type ValidatorFn, Validators } from '@angular/forms';
import { bindRules, withRules } from 'ngx-rulebook';
import { each, maxLength, minLength, range, required, rules, sameAs } from 'ngx-rulebook/core';

/** A form, and the paths of its failures. */
export interface Checked<F> {
  readonly form: F;
  readonly failing: () => string[];
}

export type WideForm = FormGroup<Record<string, FormControl<string | null>>>;
export type Row = FormGroup<{ sku: FormControl<string | null>; qty: FormControl<number | null> }>;

/** One way to check the same two forms. */
export interface Approach {
  readonly name: string;
  /** Gives a maker of forms with these fields: required text of 3 to 20 characters, every tenth like the one before. */
  wide(fields: readonly string[]): () => Checked<WideForm>;
  list(rows: Row[]): Checked<FormArray<Row>>;
  row(qty: number): Row;
  /** A control by itself, with the rules of one of those fields. */
  single(): FormControl<string | null>;
}

export const FILLED = 'filled';

const repeatsItsNeighbour = (index: number): boolean => index % 10 === 9;

function wideForm(fields: readonly string[], validators?: ValidatorFn[], across?: ValidatorFn): WideForm {
  return new FormGroup(Object.fromEntries(fields.map((name) => [name, new FormControl(FILLED, validators)])), across);
}

function invalidIn({ controls }: WideForm | FormArray<Row>): string[] {
  return Object.entries<Row | FormControl>(controls).flatMap(([key, control]) => (control.invalid ? key : []));
}

const rowRules = each(rules({ sku: [required(), maxLength(20)], qty: [required(), range(1, 99)] }));

export const bound: Approach = {
  name: 'bindRules',
  wide(fields) {
    const entries = fields.map((name, index) => {
      const across = repeatsItsNeighbour(index) ? [sameAs(fields[index - 1])] : [];
      return [name, [required(), minLength(3), maxLength(20), ...across]] as const;
    });
    const formRules = rules(Object.fromEntries(entries));
    return () => {
      const form = wideForm(fields);
      bindRules(form, formRules);
      return { form, failing: () => invalidIn(form) };
    };
  },
  list(rows) {
    const form = new FormArray(rows);
    bindRules(form, rowRules);
    return { form, failing: () => invalidIn(form) };
  },
  row: (qty) => new FormGroup({ sku: new FormControl(FILLED), qty: new FormControl(qty) }),
  single: () => new FormControl(FILLED, withRules([required(), minLength(3), maxLength(20)])),
};

// eslint-disable-next-line @typescript-eslint/unbound-method -- a static method that uses no `this`
export const isRequired = Validators.required;
const textValidators = [isRequired, Validators.minLength(3), Validators.maxLength(20)];

/** Rules across fields are one validator on the group, as Angular's guide advises. */
export const angular: Approach = {
  name: 'Validators',
  wide(fields) {
    const pairs = fields.flatMap((name, index): [string, string][] =>
      repeatsItsNeighbour(index) ? [[name, fields[index - 1]]] : [],
    );
    const across: ValidatorFn = (group) => {
      const differing = pairs.filter(([name, other]) => group.get(name)?.value !== group.get(other)?.value);
      return differing.length ? Object.fromEntries(differing) : null;
    };
    return () => {
      const form = wideForm(fields, textValidators, across);
      return { form, failing: () => [...invalidIn(form), ...Object.keys(form.errors ?? {})] };
    };
  },
  list(rows) {
    const form = new FormArray(rows);
    return { form, failing: () => invalidIn(form) };
  },
  row: (qty) =>
    new FormGroup({
      sku: new FormControl(FILLED, [isRequired, Validators.maxLength(20)]),
      qty: new FormControl(qty, [isRequired, Validators.min(1), Validators.max(99)]),
    }),
  single: () => new FormControl(FILLED, textValidators),
};
