import { Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type SchemaFn, form } from '@angular/forms/signals';
import type { validate } from 'ngx-rulebook/core';
import { applyRules, validationOf } from 'ngx-rulebook/signals';

export type AnyRule = Parameters<typeof validate>[0];

/** A signal form with this schema, and with an owner of its own. */
export function formWith<T>(value: T, schema: SchemaFn<T>) {
  const model = signal(value);
  const owner = Injector.create({ providers: [], parent: TestBed.inject(Injector) });
  return { model, owner, form: form(model, schema, { injector: owner }) };
}

/** A signal form with these rules, beside any other logic. */
export function ruled<T>(value: T, rule: AnyRule, more?: SchemaFn<T>, options?: Parameters<typeof validationOf>[1]) {
  const made = formWith(value, (path) => {
    applyRules(path as never, rule as never);
    more?.(path);
  });
  return { ...made, validation: validationOf(made.form, options) };
}

export function kinds(field: () => { errors(): readonly { kind: string }[] }) {
  return field()
    .errors()
    .map(({ kind }) => kind);
}

/** A value, in a type that also takes `null`. */
export const maybe = <T>(value: T): T | null => value;
