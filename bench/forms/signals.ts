// The packages are partly compiled, and outside an application's build the compiler finishes them as they load.
import '@angular/compiler';
import {
  ChangeDetectionStrategy,
  Component,
  Injector,
  type Type,
  createComponent,
  provideZonelessChangeDetection,
  signal,
} from '@angular/core';
import * as ng from '@angular/forms/signals';
import { createApplication } from '@angular/platform-browser';
import { RuleResults } from 'ngx-rulebook';
import { minLength, required, rules } from 'ngx-rulebook/core';
import { applyRules } from 'ngx-rulebook/signals';
import { type Comparison, type Runner, assertAgree, race } from '../support/race';
import { KEYSTROKES } from './compare-grids';

type Model = Record<string, string>;

/** A way to check and draw fields that are each required, and at least two characters long. */
interface Approach {
  readonly name: string;
  readonly schema: (names: readonly string[]) => ng.SchemaFn<Model>;
  readonly messages: string;
  readonly imports: Type<unknown>[];
}

const MESSAGES = ['This field is required.', 'Enter at least 2 characters.'];

const ours: Approach = {
  name: 'ngx-rulebook',
  schema: (names) => (path) => {
    applyRules(path, rules<Model>(Object.fromEntries(names.map((name) => [name, [required(), minLength(2)]]))));
  },
  messages: '<rb-results [for]="field" />',
  imports: [RuleResults],
};

const angulars: Approach = {
  name: "Signal forms' validators",
  schema: (names) => (path) => {
    for (const name of names) {
      ng.required(path[name], { message: MESSAGES[0] });
      ng.minLength(path[name], 2, { message: MESSAGES[1] });
    }
  },
  // As Angular's guide writes them.
  messages: `
    @if (field().touched() && field().invalid()) {
      @for (error of field().errors(); track error.kind) { <p>{{ error.message }}</p> }
    }`,
  imports: [],
};

/** This shows how much of the difference is the adapter's, and how much the component's. */
const oursAlone: Approach = { ...angulars, name: 'ngx-rulebook', schema: ours.schema };

/** Draws a touched form in an application of its own, and gives keystrokes, each with its redrawing. */
async function draw({ name, schema, messages, imports }: Approach, size: number): Promise<Runner> {
  const names = Array.from({ length: size }, (_, index) => `field${index}`);
  const application = await createApplication({ providers: [provideZonelessChangeDetection()] });
  const { injector } = application;
  const model = signal<Model>(Object.fromEntries(names.map((key) => [key, 'filled'])));
  const form = ng.form(model, schema(names), { injector: injector.get(Injector) });
  const fields = names.map((key) => form[key]);
  const page = Component({
    template: `
      @for (field of fields; track field) { <div><input [formField]="field" />${messages}</div> }
      <button [disabled]="form().invalid()"></button>`,
    imports: [ng.FormField, ...imports],
    changeDetection: ChangeDetectionStrategy.OnPush,
  })(
    class {
      readonly form = form;
      readonly fields = fields;
    },
  );
  const hostElement = document.body.appendChild(document.createElement('div'));
  application.attachView(createComponent(page, { environmentInjector: injector, hostElement }).hostView);
  for (const field of fields) field().markAsTouched();
  application.tick();

  const inputs = hostElement.querySelectorAll('input');
  const type = (index: number, text: string): void => {
    inputs[index].value = text;
    inputs[index].dispatchEvent(new Event('input'));
    application.tick();
  };
  for (const [text, expected] of Object.entries({ '': MESSAGES[0], x: MESSAGES[1], xy: '' })) {
    type(0, text);
    const verdict = hostElement.querySelector('button')?.disabled ? 'invalid' : 'valid';
    assertAgree(name, [hostElement.textContent.trim(), verdict], [expected, expected ? 'invalid' : 'valid']);
  }

  let turn = 0;
  const run = (): void => {
    const index = (turn += 7) % size;
    for (const text of KEYSTROKES) type(index, text);
  };
  return { name, run };
}

async function compareSignalForms(): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const size of [100, 1000]) {
    const theirs = await draw(angulars, size);
    const work = `Drawn signal form: a keystroke in ${size.toLocaleString('en-US')} fields`;
    comparisons.push(race(`${work}, with <rb-results>`, [await draw(ours, size), theirs], KEYSTROKES.length));
    comparisons.push(race(`${work}, with the same markup`, [await draw(oursAlone, size), theirs], KEYSTROKES.length));
  }
  return comparisons;
}

void compareSignalForms().then((comparisons) => {
  console.log(JSON.stringify(comparisons));
});
