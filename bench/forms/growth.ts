// The packages are partly compiled, and outside an application's build the compiler finishes them as they load.
import '@angular/compiler';
import { enableProdMode } from '@angular/core';
import { compareMemory } from '../support/memory';
import { race } from '../support/race';
import { loading, typing } from './compare-grids';
import { angularGrid, boundGrid, checkedGrid } from './grid';

enableProdMode();

const comparisons = Object.entries({ setValue: loading, 'four keystrokes': typing }).flatMap(([title, work]) =>
  [boundGrid, angularGrid].flatMap((approach) => {
    const runners = [5000, 500].map((rows) => ({
      name: `${rows.toLocaleString('en')} rows`,
      ...work(checkedGrid(approach, rows).form),
    }));
    const name = `Grid under ${approach.name}, ${title}`;
    return [race(`${name}: time`, runners), compareMemory(`${name}: memory`, runners)];
  }),
);
console.log(JSON.stringify(comparisons));
