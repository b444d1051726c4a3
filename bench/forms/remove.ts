// The packages are partly compiled, and outside an application's build the compiler finishes them as they load.
import '@angular/compiler';
import { enableProdMode } from '@angular/core';
import { compareMemory } from '../support/memory';
import { type Runner, assertAgree, race } from '../support/race';
import { type GridApproach, angularGrid, boundGrid, linesOf } from './grid';

const ROWS = 1000;
const APPROACHES = [boundGrid, angularGrid];

/** Empties a grid from the top, one row at a time. Every row lacks its name. */
function removing(approach: GridApproach, rows: number, name: string): Runner {
  const nameless = linesOf(rows).map((line) => ({ ...line, name: '' }));
  let grid = approach.grid(nameless, false);
  const prepare = (): void => {
    grid = approach.grid(nameless, false);
  };
  const run = (): void => {
    const { lines } = grid.form.controls;
    while (lines.length) lines.removeAt(0);
  };
  const assertFailing = (count: number): void => {
    const failing = grid.failing();
    const expected = count ? ['INVALID', 'required'] : ['VALID'];
    assertAgree(approach.name, [`${failing.length}`, grid.form.status, ...failing], [`${count}`, ...expected]);
  };

  assertFailing(rows);
  grid.form.controls.lines.removeAt(0);
  assertFailing(rows - 1);
  run();
  assertFailing(0);
  return { name, prepare, run };
}

enableProdMode();

const comparison = race(
  `Removing ${ROWS.toLocaleString('en')} failing rows, one by one`,
  APPROACHES.map((approach) => removing(approach, ROWS, approach.name)),
);
const growth = APPROACHES.flatMap((approach) => {
  const runners = [ROWS, ROWS / 10].map((rows) => removing(approach, rows, `${rows.toLocaleString('en')} rows`));
  const work = `Removing failing rows under ${approach.name}`;
  return [race(`${work}: time`, runners), compareMemory(`${work}: memory`, runners)];
});
console.log(JSON.stringify([comparison, ...growth]));
