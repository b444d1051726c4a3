import { passes, required } from 'ngx-rulebook/core';
import { SkipValidation, Validate, rulesOf } from 'ngx-rulebook/decorators';

/** Calls a decorator as compiled code does. */
function apply(decorator: unknown, ...args: unknown[]): unknown {
  return (decorator as (...args: unknown[]) => unknown)(...args);
}

const field = { kind: 'field', name: 'name', static: false, private: false };

/** A class that cannot be made without an argument. */
function demandingClass(): new (data: { name: string }) => { name: string } {
  return class Demanding {
    name: string;
    constructor(data: { name: string }) {
      this.name = data.name;
    }
  };
}

describe('the experimental protocol', () => {
  it('gives the rules without making an instance', () => {
    const type = demandingClass();
    apply(Validate(required()), type.prototype, 'name', undefined);
    expect([passes(rulesOf(type), { name: '' }), passes(rulesOf(type), { name: 'a' })]).toEqual([false, true]);
  });

  it('asks for a list of fields where byFieldName cannot make an instance', () => {
    const type = demandingClass();
    const book = new Map([['name', required()]]);
    apply(SkipValidation(), type.prototype, 'id', undefined);
    expect(() => rulesOf(type, { book, byFieldName: true })).toThrowError(/List them/);
    expect(passes(rulesOf(type, { book, byFieldName: ['name'] }), {})).toBeFalse();
  });

  it('refuses a static field, a symbol, a method, a parameter, and skipping a class', () => {
    const type = demandingClass();
    const places: unknown[][] = [
      [type, 'name'],
      [type.prototype, Symbol()],
      [type.prototype, 'save', { value: () => 1 }],
      [type.prototype, 'save', 0],
      [type, undefined, 0],
    ];
    for (const place of places) expect(() => apply(Validate(required()), ...place)).toThrowError(/goes on a public/);
    expect(() => apply(SkipValidation(), type)).toThrowError(/field or getter\.$/);
  });
});

describe('the standard protocol', () => {
  it('finds the rules through metadata without making an instance', () => {
    const metadata = {};
    const type = Object.assign(demandingClass(), { [Symbol.for('Symbol.metadata')]: metadata });
    apply(Validate(required()), undefined, { ...field, metadata });
    expect([passes(rulesOf(type), { name: '' }), passes(rulesOf(type), { name: 'a' })]).toEqual([false, true]);
  });

  it('finds the rules of fields and getters through an instance where there is no metadata', () => {
    type Initializer = (this: unknown, value?: string) => string;
    const initialize = apply(Validate(required()), undefined, field) as Initializer;
    const added: Initializer[] = [];
    const addInitializer = (initializer: Initializer) => added.push(initializer);
    apply(Validate(required()), undefined, { ...field, kind: 'getter', name: 'label', addInitializer });
    class Person {
      name = initialize.call(this, 'a');
      constructor() {
        added[0].call(this);
      }
    }
    const rule = rulesOf(Person);
    expect([{ name: 'a' }, { label: 'a' }].map((value) => passes(rule, value))).toEqual([false, false]);
    expect(passes(rule, Object.assign(new Person(), { label: 'a' }))).toBeTrue();
  });

  it('says how to supply metadata where that instance cannot be made', () => {
    apply(Validate(required()), undefined, field);
    expect(() => rulesOf(demandingClass())).toThrowError(/Symbol\.metadata \?\?= /);
  });

  it('refuses a static, private or symbol-named field, a method and a setter', () => {
    const places = [{ static: true }, { private: true }, { name: Symbol() }, { kind: 'method' }, { kind: 'setter' }];
    for (const place of places) {
      expect(() => apply(Validate(required()), undefined, { ...field, ...place })).toThrowError(/goes on a public/);
    }
  });
});
