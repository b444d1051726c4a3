import { type Comparison, type Runner, race } from '../support/race';
import { type GridForm, angularGrid, boundGrid, checkedGrid, linesOf } from './grid';

const ROWS = 500;

/** Gives what to time on a grid, and how to undo that. */
export type Work = (form: GridForm) => Omit<Runner, 'name'>;

export const loading: Work = (form) => {
  const records = [1, 2].map((seed) => ({ lines: linesOf(form.controls.lines.length, seed) }));
  let turn = 0;
  return {
    run(): void {
      form.setValue(records[turn++ % 2]);
    },
  };
};

/** A SKU is cleared and typed again, in another row each time. */
export const KEYSTROKES = ['', 'N', 'NE', 'NEW'];

export const typing: Work = (form) => {
  const { lines } = form.controls;
  let turn = 0;
  return {
    run(): void {
      const row = (turn += 7) % lines.length;
      for (const text of KEYSTROKES) lines.at(row).controls.sku.setValue(text && `${text}${row}`);
    },
  };
};

const resetting: Work = (form) => ({
  run(): void {
    form.reset();
  },
  reset: loading(form).run,
});

const locking: Work = (form) => ({
  run(): void {
    form.disable();
    form.enable();
  },
});

const moving: Work = (form) => ({
  run(): void {
    const { lines } = form.controls;
    const row = lines.at(100);
    lines.removeAt(100);
    lines.insert(400, row);
  },
});

function compare(title: string, work: Work, operations = 1, across = true): Comparison {
  const runners = [boundGrid, angularGrid].map((approach) => ({
    name: approach.name,
    ...work(checkedGrid(approach, ROWS, across).form),
  }));
  return race(title, runners, operations);
}

/** Times an order of 500 rows under `bindRules` and under Angular's own validators. */
export function compareGrids(): Comparison[] {
  return [
    compare('Grid: setValue', loading),
    compare('Grid: reset', resetting),
    compare('Grid: disable and enable', locking),
    compare('Grid: a keystroke', typing, KEYSTROKES.length),
    compare('Grid: moving a row', moving),
    compare('Grid with row rules only: a keystroke', typing, KEYSTROKES.length, false),
  ];
}
