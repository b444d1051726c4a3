// The packages are partly compiled, and outside an application's build the compiler finishes them as they load.
import '@angular/compiler';
import { Component, type Type, createComponent, provideZonelessChangeDetection } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { createApplication } from '@angular/platform-browser';
import { RuleResults } from 'ngx-rulebook';
import { type Comparison, type Runner, assertAgree, race } from '../support/race';
import { KEYSTROKES, loading } from './compare-grids';
import { type GridApproach, type GridForm, angularGrid, boundGrid, checkedGrid } from './grid';

const FIELDS = ['sku', 'name', 'qty', 'price'];

const withResults = (field: string): string => `<rb-results for="${field}" />`;

/** Messages as Angular's guide writes them. */
const byHand = (field: string): string => `
  @if (row.controls.${field}.invalid && row.controls.${field}.touched) {
    <p>{{ row.controls.${field}.hasError('required') ? 'This field is required.' : 'This value is not valid.' }}</p>
  }`;

function pageOf(form: GridForm, messages: (field: string) => string, imports: Type<unknown>[]): Type<unknown> {
  const cells = FIELDS.map((field) => `<td><input formControlName="${field}" />${messages(field)}</td>`);
  const template = `<table>@for (row of form.controls.lines.controls; track row) {<tr [formGroup]="row">${cells.join('')}</tr>}</table>`;
  return Component({ template, imports: [ReactiveFormsModule, ...imports] })(
    class {
      readonly form = form;
    },
  );
}

/** Draws a touched grid in an application of its own, and gives a keystroke and a load, each with its redrawing. */
async function draw(approach: GridApproach, messages: typeof byHand, imports: Type<unknown>[]): Promise<Runner[]> {
  const { name } = approach;
  const { form } = checkedGrid(approach, 500);
  const application = await createApplication({ providers: [provideZonelessChangeDetection()] });
  const hostElement = document.body.appendChild(document.createElement('div'));
  const environmentInjector = application.injector;
  application.attachView(
    createComponent(pageOf(form, messages, imports), { environmentInjector, hostElement }).hostView,
  );
  form.markAllAsTouched();
  application.tick();

  const inputs = hostElement.querySelectorAll<HTMLInputElement>('[formControlName=sku]');
  const type = (row: number, text: string): void => {
    inputs[row].value = text;
    inputs[row].dispatchEvent(new Event('input'));
    application.tick();
  };
  type(0, '');
  assertAgree(name, [hostElement.textContent.trim()], ['This field is required.']);

  let turn = 0;
  const typeSku = (): void => {
    const row = (turn += 7) % inputs.length;
    for (const text of KEYSTROKES) type(row, text && `${text}${row}`);
  };
  const { run: load } = loading(form);
  const loadAndDraw = (): void => {
    load();
    application.tick();
  };
  return [typeSku, loadAndDraw].map((run) => ({ name, run }));
}

async function compareDrawn(): Promise<Comparison[]> {
  const ours = await draw(boundGrid, withResults, [RuleResults]);
  const theirs = await draw(angularGrid, byHand, []);
  return [
    race('Drawn grid: a keystroke', [ours[0], theirs[0]], KEYSTROKES.length),
    race('Drawn grid: setValue', [ours[1], theirs[1]]),
  ];
}

void compareDrawn().then((comparisons) => {
  console.log(JSON.stringify(comparisons));
});
