import { ErrorHandler, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type AbstractControl, FormArray, FormControl, FormGroup } from '@angular/forms';
import { type FormValidation, bindRules } from 'ngx-rulebook';
import type { validate } from 'ngx-rulebook/core';
import { listed } from '../forms';
import { elapse, useFakeTime } from '../time';

export type AnyRule = Parameters<typeof validate>[0];

/** A form with its rules, as the specs that both kinds of form share see it. */
export interface RuledForm {
  readonly validation: Omit<FormValidation, 'form' | 'check'>;
  readonly set: (field: string, value: unknown) => void;
  /** Calls the listener as the application would hear of a new status. */
  readonly onStatus: (listener: () => void) => void;
}

/** Makes one kind of form. Its rules end with `owner`, if it is a kind that has one. */
export type FormKind = (value: Record<string, unknown>, rule: AnyRule, owner?: Injector) => RuledForm;

export function newOwner() {
  return Injector.create({ providers: [], parent: TestBed.inject(Injector) });
}

/** A group for each object and an array for each list. */
export function controlsOf(value: unknown): AbstractControl {
  if (Array.isArray(value)) return new FormArray(value.map(controlsOf));
  if (typeof value !== 'object' || !value) return new FormControl(value);
  return new FormGroup(Object.fromEntries(Object.entries(value).map(([key, part]) => [key, controlsOf(part)])));
}

function reactiveForm(value: unknown, rule: AnyRule, injector: Injector | undefined): RuledForm {
  const form = controlsOf(value);
  return {
    validation: bindRules(form, rule as never, { injector }),
    set: (field, next) => form.get(field)?.setValue(next),
    onStatus: (listener) => form.statusChanges.subscribe(listener),
  };
}

export const withInjector: FormKind = (value, rule, owner = newOwner()) => reactiveForm(value, rule, owner);
export const withoutInjector: FormKind = (value, rule) => reactiveForm(value, rule, undefined);

/** The failures as `path:name`, or that there is no verdict yet. */
export function verdictOf({ validation }: RuledForm) {
  return validation.pending() ? 'pending' : listed(validation.errors());
}

/** Lets Angular's effects run and some time go by, a number of times. */
export async function turns(count = 2, ms = 1) {
  for (let turn = 0; turn < count; turn++) {
    TestBed.tick();
    await elapse(ms);
  }
}

/** Fakes the timers and the date, and fails each spec of the enclosing suite in which an error is reported. */
export function useQuietApplication() {
  let reported: unknown[];
  useFakeTime();
  beforeEach(() => {
    reported = [];
    jasmine.clock().mockDate();
    spyOn(console, 'warn');
    // Zone.js hands an unhandled rejection to the console.
    spyOn(console, 'error').and.callFake((...details) => reported.push(details.join(' ')));
    spyOn(TestBed.inject(ErrorHandler), 'handleError').and.callFake((error) => reported.push(error));
  });
  afterEach(() => {
    if (reported.length) fail(`Errors were reported: ${reported.join('\n')}`);
  });
}
