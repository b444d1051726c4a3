import { type Type, provideZoneChangeDetection } from '@angular/core';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import type { AbstractControl } from '@angular/forms';
import { RuleResultsHarness, RuleSummaryHarness } from 'ngx-rulebook/testing';
import { type ResultSource, stateOf } from '../controls/control-state';

/** Declares a suite twice: without Zone.js, and with it. */
export function describeInBothModes(name: string, define: () => void) {
  describe(`${name}, without Zone.js`, define);
  describe(`${name}, with Zone.js`, () => {
    beforeEach(() => TestBed.configureTestingModule({ providers: [provideZoneChangeDetection()] }));
    define();
  });
}

/** Draws a host component. Nothing here forces change detection but the harnesses. */
export async function render<T>(component: Type<T>) {
  const fixture = TestBed.createComponent(component);
  fixture.autoDetectChanges();
  await fixture.whenStable();
  const root = fixture.nativeElement as HTMLElement;
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const find = (selector: string) => {
    const element = root.querySelector<HTMLInputElement>(selector);
    if (!element) throw new Error(`Nothing matches ${selector}.`);
    return element;
  };
  const stable = () => fixture.whenStable();
  return {
    fixture,
    host: fixture.componentInstance,
    root,
    find,
    stable,
    /** What is drawn now, with no check of the view. */
    text: (selector: string) => find(selector).textContent.trim(),
    results: (name: string) => loader.getHarness(RuleResultsHarness.with({ for: name })),
    messages: async (name: string) => (await loader.getHarness(RuleResultsHarness.with({ for: name }))).getMessages(),
    summary: () => loader.getHarness(RuleSummaryHarness),
    type: (selector: string, text: string) => {
      find(selector).value = text;
      find(selector).dispatchEvent(new Event('input'));
      return stable();
    },
    /** Types as a user does, so that an input can hold text that it would refuse as a value. */
    press: (selector: string, text: string) => {
      find(selector).focus();
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else types into an input from a script
      document.execCommand('insertText', false, text);
      return stable();
    },
    /** The summary's lines. */
    lines: async () => (await loader.getHarness(RuleSummaryHarness)).getMessages(),
    blur: (selector: string) => {
      find(selector).dispatchEvent(new Event('blur'));
      return stable();
    },
    submit: () => {
      find('form').dispatchEvent(new Event('submit', { cancelable: true }));
      return stable();
    },
  };
}

/** Gives a control a source of results with these hooks. */
export function addSource(control: AbstractControl, source: Partial<ResultSource>) {
  const state = stateOf(control);
  state.sources = [...state.sources, { results: [], isRequired: false, ...source }];
  state.notify();
}

/** Lets the browser draw a few frames. */
export async function frames(count = 3) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

/** Resolves when something has come true. If it never does, the spec runs out of time. */
export async function until(isTrue: () => boolean) {
  while (!isTrue()) await frames(1);
}
