// The packages are partly compiled, and outside an application's build the compiler finishes them as they load.
import '@angular/compiler';
import { enableProdMode } from '@angular/core';
import { compareForms } from './compare';
import { compareGrids } from './compare-grids';

enableProdMode();
console.log(JSON.stringify([...compareForms(), ...compareGrids()]));
