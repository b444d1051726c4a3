// The packages are partly compiled, and outside an application's build the compiler finishes them as they load.
import '@angular/compiler';
import { setImmediate as nextTask } from 'node:timers/promises';
import { DOCUMENT, Injector, enableProdMode, provideZonelessChangeDetection } from '@angular/core';
import { type AsyncValidatorFn, FormArray, FormControl, FormGroup } from '@angular/forms';
import { createApplication } from '@angular/platform-browser';
import { bindRules } from 'ngx-rulebook';
import { checkAsync, each, required, rules } from 'ngx-rulebook/core';
import { filter, firstValueFrom } from 'rxjs';
import { compareMemoryAsync } from '../support/memory';
import { type Runner, assertAgree, raceAsync } from '../support/race';
import { type Row, isRequired } from './forms';

const ROWS = 1000;

interface Line {
  sku: string;
  qty: number;
}

type OrderForm = FormGroup<{ lines: FormArray<Row> }>;

/** A filled form that has yet to ask the server anything. */
interface Order {
  readonly form: OrderForm;
  /** Resolves to whether the order may be sent. */
  submit(): Promise<boolean>;
  destroy?(): void;
}

interface Approach {
  readonly name: string;
  order(lines: Line[]): Order;
}

enableProdMode();

// Nothing is drawn, so the application needs no real document.
const application = await createApplication({
  providers: [provideZonelessChangeDetection(), { provide: DOCUMENT, useValue: {} }],
});

let requests = 0;

/** The server of both sides. Each answer comes in a task of its own, as over a network. */
function isInStock(sku: string): Promise<boolean> {
  requests++;
  return nextTask(!sku.startsWith('GONE'));
}

const isRefused = (row: number): boolean => row % 100 === 99;

function emptyForm(length: number): OrderForm {
  const emptyRow = (): Row => new FormGroup({ sku: new FormControl(''), qty: new FormControl<number | null>(null) });
  return new FormGroup({ lines: new FormArray(Array.from({ length }, emptyRow)) });
}

// The long debounce holds every request back until the submit, which skips it.
const inStock = checkAsync('inStock', isInStock, { debounceMs: 60_000 });
const orderRules = rules<{ lines: Line[] }>({
  lines: each(rules<Line>({ sku: [required(), inStock], qty: required() })),
});

const bound: Approach = {
  name: 'bindRules',
  order(lines) {
    const form = emptyForm(lines.length);
    const validation = bindRules(form, orderRules, { injector: application.injector.get(Injector) });
    form.setValue({ lines });
    application.tick();
    return {
      form,
      submit: async () => (await validation.submit(() => undefined)).status === 'submitted',
      destroy(): void {
        validation.destroy();
      },
    };
  },
};

const stockValidator: AsyncValidatorFn = async ({ value }) =>
  (await isInStock(value as string)) ? null : { inStock: true };

const angular: Approach = {
  name: 'AsyncValidatorFn',
  order(lines) {
    const form = emptyForm(lines.length);
    const rows = form.controls.lines.controls;
    form.setValue({ lines });
    // A validator that is added does not run until its control is validated again.
    for (const { controls } of rows) {
      controls.qty.addValidators(isRequired);
      controls.sku.addValidators(isRequired);
      controls.sku.addAsyncValidators(stockValidator);
    }
    return {
      form,
      async submit() {
        form.markAllAsTouched();
        // Without `onlySelf`, each row would have Angular validate the whole list.
        for (const row of rows) {
          for (const control of [row.controls.sku, row.controls.qty, row])
            control.updateValueAndValidity({ onlySelf: true });
        }
        form.controls.lines.updateValueAndValidity();
        return (await firstValueFrom(form.statusChanges.pipe(filter((status) => status !== 'PENDING')))) === 'VALID';
      },
    };
  },
};

/** Submits a new form in each run, because a binding keeps the answers that it has. */
async function submitting(approach: Approach, length: number, name: string): Promise<Runner> {
  const lines = Array.from({ length }, (_, row) => ({ sku: `${isRefused(row) ? 'GONE' : 'SKU'}-${row}`, qty: 1 }));
  let order = approach.order(lines);
  const prepare = (): void => {
    order = approach.order(lines);
  };
  const run = async (): Promise<void> => {
    requests = 0;
    if (await order.submit()) throw new Error(`${approach.name} let a refused order through.`);
    if (requests !== length) throw new Error(`${approach.name} made ${requests} requests in place of ${length}.`);
  };
  const reset = (): void => order.destroy?.();

  await run();
  const failing = order.form.controls.lines.controls.flatMap(({ controls }, row) =>
    Object.keys(controls.sku.errors ?? {}).map((key) => `${row}:${key}`),
  );
  assertAgree(
    approach.name,
    failing,
    lines.flatMap((_, row) => (isRefused(row) ? `${row}:inStock` : [])),
  );
  reset();
  return { name, prepare, run, reset };
}

const comparisons = [
  await raceAsync(`Submitting ${ROWS.toLocaleString('en')} rows, with an async rule on each`, [
    await submitting(bound, ROWS, bound.name),
    await submitting(angular, ROWS, angular.name),
  ]),
];
for (const approach of [bound, angular]) {
  const runners: Runner[] = [];
  for (const rows of [ROWS, ROWS / 10])
    runners.push(await submitting(approach, rows, `${rows.toLocaleString('en')} rows`));
  const work = `Submitting under ${approach.name}`;
  comparisons.push(await raceAsync(`${work}: time`, runners), await compareMemoryAsync(`${work}: memory`, runners));
}
console.log(JSON.stringify(comparisons));
